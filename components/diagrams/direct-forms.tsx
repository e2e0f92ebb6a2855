import type { ReactNode } from 'react';
import {
  Box,
  BOX_HALF,
  DelayLine,
  Diagram,
  FEEDBACK,
  FORWARD,
  Joint,
  Label,
  ROWS,
  Sum,
  SUM_RADIUS,
  SumLine,
  Taps,
  Wire,
} from './parts';

const [TOP, MIDDLE] = ROWS;

const ENDS = (
  <>
    <Label at={[8, TOP - 10]} anchor="start">
      x[n]
    </Label>
    <Label at={[512, TOP - 10]} anchor="end">
      y[n]
    </Label>
  </>
);

const sums = (x: number, rows: readonly number[]): ReactNode =>
  rows.map((y) => <Sum key={y} at={[x, y]} />);

export function DirectForm1({ children }: { children?: ReactNode }): ReactNode {
  return (
    <Diagram
      height={230}
      label="Direct form I: the input and the output each go down a line of two delays. Five taps multiply them by the coefficients, and one sum adds the products."
    >
      <Wire
        through={[
          [8, TOP],
          [110, TOP],
        ]}
        arrow={false}
      />
      <Wire
        through={[
          [260, TOP],
          [512, TOP],
        ]}
      />
      <DelayLine x={110} />
      <DelayLine x={410} />
      <Taps from={110} to={260} names={FORWARD} />
      <Taps from={410} to={260} names={FEEDBACK} />
      <SumLine x={260} />
      {sums(260, ROWS)}
      {ENDS}
      {children}
    </Diagram>
  );
}

export function DirectForm2(): ReactNode {
  return (
    <Diagram
      height={230}
      label="Direct form II: the feedback comes first and makes a signal w, which goes down one line of two delays. The three forward taps then make the output from w."
    >
      <Wire
        through={[
          [8, TOP],
          [110, TOP],
        ]}
        short={SUM_RADIUS}
      />
      <Wire
        through={[
          [110, TOP],
          [260, TOP],
        ]}
        arrow={false}
      />
      <Wire
        through={[
          [410, TOP],
          [512, TOP],
        ]}
      />
      <DelayLine x={260} />
      <Taps from={260} to={110} names={FEEDBACK} />
      <Taps from={260} to={410} names={FORWARD} />
      <SumLine x={110} />
      <SumLine x={410} />
      {sums(110, ROWS)}
      {sums(410, ROWS)}
      <Label at={[260, TOP - 10]}>w[n]</Label>
      {ENDS}
    </Diagram>
  );
}

export function TransposedForm2(): ReactNode {
  return (
    <Diagram
      height={230}
      label="Transposed direct form II: the input and the output are multiplied first. Their products are added into a line of two delays, which hold v1 and v2 and feed the output."
    >
      <Wire
        through={[
          [8, TOP],
          [110, TOP],
          [110, ROWS[2]],
        ]}
        arrow={false}
      />
      <Wire
        through={[
          [410, TOP],
          [410, ROWS[2]],
        ]}
        arrow={false}
      />
      <Wire
        through={[
          [260, TOP],
          [512, TOP],
        ]}
      />
      <Taps from={110} to={260} names={FORWARD} />
      <Taps from={410} to={260} names={FEEDBACK} />
      {[TOP, MIDDLE].map((y, index) => (
        <g key={y}>
          <Wire
            through={[
              [260, y + 80],
              [260, y + 42],
            ]}
            short={BOX_HALF}
          />
          <Wire
            through={[
              [260, y + 42],
              [260, y],
            ]}
            short={SUM_RADIUS}
          />
          <Box at={[260, y + 42]} />
          <Label at={[285, y + 40]} anchor="start">
            {['v₁', 'v₂'][index]}
          </Label>
          <Joint at={[110, y]} />
          <Joint at={[410, y]} />
        </g>
      ))}
      {sums(260, ROWS)}
      {ENDS}
    </Diagram>
  );
}
