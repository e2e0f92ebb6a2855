// The parts of a signal-flow diagram. All sizes are in the units of its viewBox.
import type { ReactNode } from 'react';
import styles from './diagrams.module.css';

type At = readonly [x: number, y: number];

export function Diagram({
  label,
  height,
  children,
}: {
  label: string;
  height: number;
  children: ReactNode;
}): ReactNode {
  return (
    <svg className={styles.diagram} viewBox={`0 0 520 ${height}`} role="img" aria-label={label}>
      {children}
    </svg>
  );
}

/** A wire through the points given. Its arrowhead stops `short` of the last, at the edge of a part. */
export function Wire({
  through,
  short = 0,
  arrow = true,
}: {
  through: readonly At[];
  short?: number;
  arrow?: boolean;
}): ReactNode {
  const [[fromX, fromY], [x, y]] = through.slice(-2);
  const degrees = Math.round((Math.atan2(y - fromY, x - fromX) * 180) / Math.PI);
  return (
    <>
      <polyline points={through.join(' ')} />
      {arrow && (
        <path
          className={styles.solid}
          d={`M${-short} 0l-8 -3.500v7z`}
          transform={`translate(${x} ${y}) rotate(${degrees})`}
        />
      )}
    </>
  );
}

export function Label({
  at: [x, y],
  anchor = 'middle',
  className,
  children,
}: {
  at: At;
  anchor?: 'start' | 'middle' | 'end';
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <text x={x} y={y} textAnchor={anchor} className={className}>
      {children}
    </text>
  );
}

export const SUM_RADIUS = 11;
export const BOX_HALF = 15;

export function Sum({ at: [x, y] }: { at: At }): ReactNode {
  return (
    <>
      <circle cx={x} cy={y} r={SUM_RADIUS} />
      <path d={`M${x - 5} ${y}h10m-5 -5v10`} />
    </>
  );
}

export function Box({
  at: [x, y],
  width = 38,
  children = 'z⁻¹',
}: {
  at: At;
  width?: number;
  children?: ReactNode;
}): ReactNode {
  return (
    <>
      <rect x={x - width / 2} y={y - BOX_HALF} width={width} height={2 * BOX_HALF} rx="3" />
      <Label at={[x, y + 5]}>{children}</Label>
    </>
  );
}

/** A multiplication, pointing the way that the signal goes. */
export function Gain({
  at: [x, y],
  name,
  leftward,
}: {
  at: At;
  name: string;
  leftward?: boolean;
}): ReactNode {
  const tone = name.includes('b') ? 'is-zero' : name.includes('a') ? 'is-pole' : undefined;
  const point = leftward ? -1 : 1;
  return (
    <g className={tone}>
      <polygon
        points={`${x - 10 * point},${y - 11} ${x + 12 * point},${y} ${x - 10 * point},${y + 11}`}
      />
      <Label at={[x, y - 17]}>{name}</Label>
    </g>
  );
}

export function Joint({ at: [x, y] }: { at: At }): ReactNode {
  return <circle className={styles.solid} cx={x} cy={y} r="2.500" />;
}

export const ROWS = [45, 125, 205] as const;

/** Two delays, one below the other, that hang from the top row. */
export function DelayLine({ x }: { x: number }): ReactNode {
  return ROWS.slice(0, 2).map((y) => (
    <g key={y}>
      <Wire
        through={[
          [x, y],
          [x, y + 40],
        ]}
        short={BOX_HALF}
      />
      <Wire
        through={[
          [x, y + 40],
          [x, y + 80],
        ]}
        arrow={false}
      />
      <Joint at={[x, y]} />
      <Box at={[x, y + 40]} />
    </g>
  ));
}

/** Two sums, one above the other, that add the three rows into the top one. */
export function SumLine({ x }: { x: number }): ReactNode {
  return ROWS.slice(0, 2)
    .toReversed()
    .map((y) => (
      <g key={y}>
        <Wire
          through={[
            [x, y + 80],
            [x, y],
          ]}
          short={SUM_RADIUS}
        />
      </g>
    ));
}

/** A coefficient on each of the lowest rows, carrying the signal from one column to another. */
export function Taps({
  from,
  to,
  names,
}: {
  from: number;
  to: number;
  names: readonly string[];
}): ReactNode {
  return names.map((name, index) => {
    const y = ROWS[ROWS.length - names.length + index];
    return (
      <g key={name}>
        <Wire
          through={[
            [from, y],
            [to, y],
          ]}
          short={SUM_RADIUS}
        />
        <Gain at={[(from + to) / 2, y]} name={name} leftward={to < from} />
      </g>
    );
  });
}

export const FORWARD = ['b₀', 'b₁', 'b₂'];
export const FEEDBACK = ['−a₁', '−a₂'];
