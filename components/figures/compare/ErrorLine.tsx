import type { ReactNode } from 'react';
import { describeError } from '@/lib/design/error-words';
import { largestError } from '@/lib/design/method-error';
import { attempt, InputError } from '@/lib/input-error';
import { SETTINGS } from '@/lib/link/settings';
import type { Range } from '@/lib/math/scalar';
import { formatHz, formatNumber } from '@/lib/text/format';
import { NumberField } from '../../controls/NumberField';
import { useActions, useFilter } from '../../store/hooks';
import styles from './compare.module.css';
import { useBand } from './band';

function checkBand([lowHz, highHz]: Range, sampleRateHz: number): void {
  const nyquistHz = sampleRateHz / 2;
  SETTINGS['error.from'].read(String(lowHz), sampleRateHz);
  if (highHz > nyquistHz) {
    throw new InputError(
      `The band cannot go above the Nyquist frequency, ${formatHz(nyquistHz)}, where the digital filter ends.`,
    );
  }
  if (lowHz >= highHz) {
    throw new InputError(
      `The lower end of the band, ${formatHz(lowHz)}, must be below the upper end, ${formatHz(highHz)}.`,
    );
  }
}

const writeShortly = (value: number): string => formatNumber(value, 6).replace('−', '-');

/** The largest error against the analog filter, in a sentence whose numbers can be typed over. */
export function ErrorLine(): ReactNode {
  const band = useBand();
  const filter = useFilter();
  const { show, refuse, dismiss } = useActions();
  if (!band) return null;
  const [lowHz, highHz] = band.bandHz;

  function commit(check: () => unknown, settings: Parameters<typeof show>[0]): boolean {
    const error = attempt(check);
    if (error instanceof InputError) {
      refuse(error.message);
      return false;
    }
    dismiss();
    show(settings);
    return true;
  }
  // Both ends go into the link, so that the other one stays as the reader saw it.
  const setBand = (bandHz: Range): boolean =>
    commit(() => checkBand(bandHz, filter.sampleRateHz), {
      'error.from': bandHz[0],
      'error.to': bandHz[1],
    });
  const setFloor = (db: number): boolean =>
    commit(() => SETTINGS['error.floor'].read(String(db), filter.sampleRateHz), {
      'error.floor': db,
    });

  return (
    <div className={styles.errorLine}>
      <span>
        Largest error from
        <NumberField
          name="Lower end of the band"
          unit="Hz"
          value={lowHz}
          write={writeShortly}
          onCommit={(hz) => setBand([hz, highHz])}
        />
        to
        <NumberField
          name="Upper end of the band"
          unit="Hz"
          value={highHz}
          write={writeShortly}
          onCommit={(hz) => setBand([lowHz, hz])}
        />
        Hz,
      </span>
      <span title="Lower gains count as this one, or any null would be an infinite error.">
        down to
        <NumberField name="Floor" unit="dB" value={band.floorDb} onCommit={setFloor} />
        dB:
      </span>
      <p className="live" data-testid="largest-error">
        {describeError(largestError(filter, band))}
        {band.isReplaced && ' The band in the link does not fit, so this is the usual one.'}
      </p>
    </div>
  );
}
