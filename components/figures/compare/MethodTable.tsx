import type { ReactNode } from 'react';
import { integratorCount } from '@/lib/analysis/factored';
import { filterOf, type Design } from '@/lib/design/design';
import { designedOf } from '@/lib/design/designed';
import { formatError } from '@/lib/design/error-words';
import { extraDelaySamples, largestError } from '@/lib/design/method-error';
import { METHODS } from '@/lib/design/methods/methods';
import { designBy, rivalsOf, type Rival } from '@/lib/design/rivals';
import { formatFixed, formatHz, formatNumber } from '@/lib/text/format';
import { Sample } from '../../plots/Legend';
import { useActions, useDesign, useSetting } from '../../store/hooks';
import { NoOriginal } from '../analog/WithTwin';
import styles from './compare.module.css';
import { useBand, type Band } from './band';
import { METHOD_PENS } from './method-pens';

function Cells({ design, band, hz }: { design: Design; band: Band; hz: number }): ReactNode {
  const filter = filterOf(design);
  const designed = designedOf(design);
  const stability = integratorCount(designed) > 0 ? 'integrates' : designed.stability;
  const samples = extraDelaySamples(filter, band.original, hz);
  return (
    <>
      <td>{formatError(largestError(filter, band))}</td>
      <td className={stability === 'unstable' ? styles.unstable : undefined}>{stability}</td>
      <td>{Math.abs(samples) < 100 ? formatFixed(samples, 2) : formatNumber(samples, 3)}</td>
    </>
  );
}

const DESIGN_PEN = { tone: 'curve', stroke: 'line' } as const;

function Name({ method, isUsed }: Pick<Rival, 'method'> & { isUsed: boolean }): ReactNode {
  const { editDesign } = useActions();
  const { tone, stroke } = isUsed ? DESIGN_PEN : METHOD_PENS[method];
  return (
    <th scope="row">
      <button
        type="button"
        aria-pressed={isUsed}
        onClick={() => editDesign((design) => designBy(design, method))}
      >
        <span className={`is-${tone}`}>
          <Sample stroke={stroke} />
        </span>
        {METHODS[method].label}
      </button>
    </th>
  );
}

/** Every method's error, stability and delay. Pressing one gives it to every stage. */
export function MethodTable(): ReactNode {
  const design = useDesign();
  const band = useBand();
  const cursorHz = useSetting('bode.cursor');
  if (!band) return <NoOriginal />;
  const hz = cursorHz && cursorHz < design.sampleRateHz / 2 ? cursorHz : band.passHz;

  return (
    <div className={`${styles.methods} live`} data-testid="method-table">
      <table>
        <caption>
          Error is the largest from {formatHz(band.bandHz[0], 4)} to {formatHz(band.bandHz[1], 4)}.
          Delay is in samples beyond the analog filter’s, for a tone of {formatHz(hz, 3)}.
        </caption>
        <thead>
          <tr>
            <th scope="col">Method</th>
            <th scope="col">Error, dB</th>
            <th scope="col">Stability</th>
            <th scope="col">Delay</th>
          </tr>
        </thead>
        <tbody>
          {rivalsOf(design).map(({ method, design: other, refusal }) => (
            <tr key={method} data-method={method}>
              <Name method={method} isUsed={other === design} />
              {other ? (
                <Cells design={other} band={band} hz={hz} />
              ) : (
                <td colSpan={3} className={styles.refusal}>
                  {refusal}
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
