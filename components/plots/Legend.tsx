import type { ReactNode } from 'react';
import styles from './Plot.module.css';
import { PENS, type Curve, type Stroke } from './types';

export function Sample({ stroke }: { stroke: Stroke }): ReactNode {
  const { widthPx, opacity, dashPx, marker } = PENS[stroke];
  // A little smaller than on the plot, to fit a line of text.
  const r = 0.8 * (marker?.radiusPx ?? 0);
  const shapes = {
    line: <path d="M0 6h20" strokeDasharray={dashPx?.join(' ')} />,
    circle: <circle cx="10" cy="6" r={marker?.radiusPx} fill="currentColor" />,
    'circle-open': <circle cx="10" cy="6" r={r} />,
    'x-thin-open': (
      <path d={`M${10 - r} ${6 - r}l${2 * r} ${2 * r}m0 ${-2 * r}l${-2 * r} ${2 * r}`} />
    ),
  };
  return (
    <svg
      viewBox="0 0 20 12"
      fill="none"
      stroke="currentColor"
      strokeWidth={widthPx}
      strokeOpacity={opacity}
      aria-hidden="true"
    >
      {shapes[marker?.symbol ?? 'line']}
    </svg>
  );
}

export function Legend({ curves }: { curves: readonly Curve[] }): ReactNode {
  const named = curves.filter(
    (curve, index) =>
      !curve.scenery &&
      !curve.unlisted &&
      curves.findIndex(({ name }) => name === curve.name) === index,
  );
  return (
    <span className={styles.legend}>
      {named.map(({ name, tone, stroke = 'line' }) => (
        <span key={name} className={`is-${tone}`}>
          <Sample stroke={stroke} />
          {name}
        </span>
      ))}
    </span>
  );
}
