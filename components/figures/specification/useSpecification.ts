import { useMemo } from 'react';
import { checkSpecification, type Specification } from '@/lib/design/specification/specification';
import { attempt, type InputError } from '@/lib/input-error';
import { specificationOf, withSpecification } from '@/lib/link/specification-keys';
import { formatHz, formatNumber } from '@/lib/text/format';
import { useActions, useSampleRateHz, useSetting } from '../../store/hooks';
import type { Motion } from '../../store/store';

interface Checked {
  readonly specification: Specification;
  /** While there is one, nothing can be designed or judged. */
  readonly fault?: InputError;
}

/** The same objects for as long as the mask and the sample rate are the same. */
export function useSpecification(): Checked {
  const passHz = useSetting('spec.pass');
  const stopHz = useSetting('spec.stop');
  const rippleDb = useSetting('spec.ripple');
  const attenuationDb = useSetting('spec.atten');
  const sampleRateHz = useSampleRateHz();
  return useMemo(() => {
    const specification = { passHz, stopHz, rippleDb, attenuationDb };
    const fault = attempt(() => checkSpecification(specification, sampleRateHz));
    return { specification, fault: fault || undefined };
  }, [passHz, stopHz, rippleDb, attenuationDb, sampleRateHz]);
}

export type EditSpecification = (
  change: (specification: Specification, sampleRateHz: number) => Specification,
  motion?: Motion,
) => boolean;

export function useEditSpecification(): EditSpecification {
  const { edit } = useActions();
  return (change, motion) =>
    edit(
      ({ settings, design }) => ({
        settings: withSpecification(
          settings,
          change(specificationOf(settings), design.sampleRateHz),
        ),
      }),
      motion,
    );
}

/** Writes a frequency in the unit that the reader chose for the mask. */
export function useFrequencyWriter(): (hz: number, digits?: number) => string {
  const nyquistHz = useSampleRateHz() / 2;
  return useSetting('spec.unit') === 'hz'
    ? formatHz
    : (hz, digits = 5) => `${formatNumber(hz / nyquistHz, digits)}π`;
}
