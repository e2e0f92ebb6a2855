import { useMemo, type ReactNode } from 'react';
import { gridAroundHz } from '@/lib/analysis/grid';
import { gainDb } from '@/lib/analysis/response';
import { filterOf, type Design } from '@/lib/design/design';
import { originalDb, originalOf, rootsInZ, type Original } from '@/lib/design/original';
import { designBy } from '@/lib/design/rivals';
import type { Filter } from '@/lib/filter/filter';
import { attempt, InputError } from '@/lib/input-error';
import { fromDb } from '@/lib/math/scalar';
import { formatGain } from '@/lib/text/format';
import { Marks } from '../../plots/Marks';
import { extentOf, linearRange } from '../../plots/ranges';
import type { Curve } from '../../plots/types';
import { useDesign, useStage } from '../../store/hooks';
import { NoOriginal } from '../analog/WithTwin';
import styles from '../figures.module.css';
import { ZoomablePlot } from '../ZoomablePlot';

/** In sample rates: far enough to show one whole copy beside the original. */
const REACH = 1.5;
const COPIES = [-1, 1, 2];

function curvesOf(original: Original, filter: Filter | undefined): Curve[] {
  const { sampleRateHz } = original.digital;
  const nyquistHz = sampleRateHz / 2;
  const baseHz = gridAroundHz(rootsInZ(original), sampleRateHz, [0, nyquistHz], 'linear');
  const x = [
    ...baseHz,
    ...baseHz.toReversed().map((hz) => sampleRateHz - hz),
    ...baseHz.map((hz) => sampleRateHz + hz),
  ];
  const copy = (index: number): number[] =>
    x.map((hz) => fromDb(originalDb(original, hz - index * sampleRateHz)));
  const digital = filter && baseHz.map((hz) => fromDb(gainDb(filter, hz)));
  const sum = digital && [...digital, ...digital.toReversed(), ...digital];
  return [
    ...(sum ? [{ name: 'Digital', tone: 'curve', x, y: sum } as const] : []),
    { name: 'Analog', tone: 'analog', stroke: 'wide', behind: true, x, y: copy(0) },
    ...COPIES.map((index): Curve => ({
      name: 'Its copies',
      tone: 'analog',
      stroke: 'dashed',
      x,
      y: copy(index),
    })),
  ];
}

function Overlap({ design, original }: { design: Design; original: Original }): ReactNode {
  const { sampleRateHz } = design;
  const nyquistHz = sampleRateHz / 2;
  const made = useMemo(() => attempt(() => filterOf(designBy(design, 'impulse'))), [design]);
  const filter = made instanceof InputError ? undefined : made;
  const curves = useMemo(() => curvesOf(original, filter), [original, filter]);
  const range = linearRange(extentOf(curves));
  const gains = (hz: number): string =>
    `${filter && formatGain(gainDb(filter, hz), 1)} against ${formatGain(originalDb(original, hz), 1)}`;
  const summary =
    made instanceof InputError
      ? made.message
      : `Digital against analog: ${gains(0)} at DC, and ${gains(nyquistHz)} at Nyquist.`;

  return (
    <>
      <ZoomablePlot
        id="copies"
        title="By impulse invariance"
        description={`The analog response, and a copy of it around each multiple of the sample rate. ${summary}`}
        x={{ title: 'Frequency (Hz)', range: [0, REACH * sampleRateHz] }}
        y={{ title: 'Gain', range: [0, 1.1 * range[1]] }}
        curves={curves}
        notes={[
          { tone: 'held', x: nyquistHz, y: 1.1 * range[1], text: 'Nyquist' },
          { tone: 'held', x: sampleRateHz, y: 1.1 * range[1], text: 'sample rate' },
        ]}
        legend
      >
        <Marks
          curves={[nyquistHz, sampleRateHz].map((hz) => ({
            name: 'Landmark',
            tone: 'guide',
            stroke: 'dotted',
            x: [hz, hz],
            y: [0, 1.1 * range[1]],
          }))}
        />
      </ZoomablePlot>
      <p className={`${styles.readout} ${styles.twoLines} live`} data-testid="copies-readout">
        {summary}
      </p>
    </>
  );
}

/** The edited stage alone, by impulse invariance whatever its own method is. */
export function Copies(): ReactNode {
  const whole = useDesign();
  const stage = useStage();
  const design = useMemo(
    (): Design => ({ ...whole, preampDb: 0, stages: [{ ...stage, bypassed: false }] }),
    [whole, stage],
  );
  const original = originalOf(design);
  return original ? <Overlap design={design} original={original} /> : <NoOriginal />;
}
