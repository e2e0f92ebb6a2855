import { useId, type ReactNode } from 'react';
import { clamp, roundestIn, type Range } from '@/lib/math/scalar';
import { formatNumber } from '@/lib/text/format';
import { fractionAlong, valueAlong } from '../plots/frame';
import type { Tone } from '../plots/types';
import type { Motion } from '../store/store';
import styles from './controls.module.css';
import { NumberField } from './NumberField';

const LOG_POSITIONS = 1000;

export interface SliderProps {
  readonly name: string;
  readonly symbol?: ReactNode;
  readonly tone?: Tone;
  readonly value: number;
  readonly unit?: string;
  /** In place of the unit, where that is a choice. */
  readonly unitControl?: ReactNode;
  /** What the slider covers. The text field also takes values beyond it. */
  readonly range: Range;
  /** Without a step, the slider is logarithmic. */
  readonly step?: number;
  /** How the text field shows the value, if not as a plain number. */
  readonly write?: (value: number) => string;
  /** Its name and its unit are so short that one row holds it all, even in a narrow column. */
  readonly isShort?: boolean;
  readonly onChange: (value: number, motion: Motion) => boolean;
}

export function Slider({
  name,
  symbol,
  tone = 'curve',
  value,
  unit = '',
  unitControl,
  range,
  step,
  write,
  isShort,
  onChange,
}: SliderProps): ReactNode {
  const id = useId();
  const axis = { title: name, range, log: true };
  const track = step
    ? { min: range[0], max: range[1], step, value }
    : {
        min: 0,
        max: LOG_POSITIONS,
        step: 1,
        value: Math.round(LOG_POSITIONS * clamp(fractionAlong(axis)(value), [0, 1])),
      };
  const exactlyAt = (position: number): number =>
    clamp(valueAlong(axis, position / LOG_POSITIONS), range);
  // Each position gives the roundest number that belongs to it, so that 50 Hz can be reached.
  const valueAt = (position: number): number =>
    step ? position : roundestIn([exactlyAt(position - 0.5), exactlyAt(position + 0.5)]);

  return (
    <div className={`${styles.slider} is-${tone}`} data-short={isShort || undefined}>
      <span className={styles.name}>
        <label htmlFor={id}>{name}</label> {symbol}
      </span>
      <input
        id={id}
        type="range"
        className="live"
        {...track}
        aria-valuetext={`${formatNumber(value)} ${unit}`.trim()}
        onChange={(event) => onChange(valueAt(event.target.valueAsNumber), 'drag')}
      />
      <NumberField
        name={name}
        value={value}
        unit={unit}
        write={write}
        onCommit={(typed) => onChange(typed, 'jump')}
      />
      <span className={styles.unit}>{unitControl ?? unit}</span>
    </div>
  );
}
