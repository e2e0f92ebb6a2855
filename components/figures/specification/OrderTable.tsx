import { useMemo, type ReactNode } from 'react';
import { FAMILIES, FAMILY_IDS } from '@/lib/design/families/families';
import { formatOvershoot } from '@/lib/design/readout-words';
import { candidatesFor, type Candidate } from '@/lib/design/specification/candidates';
import { costsOf } from '@/lib/design/specification/costs';
import { highestOrderOf, type Fit } from '@/lib/design/specification/fit';
import { describeRelief, reliefFor } from '@/lib/design/specification/relief';
import type { Specification } from '@/lib/design/specification/specification';
import { InputError } from '@/lib/input-error';
import { designQuery } from '@/lib/link/design-keys';
import { formatFixed } from '@/lib/text/format';
import { useSampleRateHz, useSelector, useSetting } from '../../store/hooks';
import { ScrollBox } from '../../ui/ScrollBox';
import figures from '../figures.module.css';
import styles from './specification.module.css';
import { UseButton } from './UseButton';
import { useFrequencyWriter, useSpecification } from './useSpecification';

interface RowProps {
  readonly candidate: Candidate;
  readonly specification: Specification;
}

const COST_HEADINGS = ['Corner', 'Longest delay', 'Overshoot', 'Margin left'];

function CostCells({ candidate: { fit, design }, specification }: RowProps): ReactNode {
  const writeHz = useFrequencyWriter();
  const sampleRateHz = useSampleRateHz();
  const unitHz = useSetting('spec.unit') === 'hz' ? 1 : sampleRateHz / 2;
  if (design instanceof InputError) {
    return (
      <td colSpan={COST_HEADINGS.length} className={styles.obstacle}>
        {fit.order > highestOrderOf(fit.family)
          ? describeRelief(fit, reliefFor(fit, specification, sampleRateHz, unitHz), writeHz)
          : design.message}
      </td>
    );
  }
  const { delaySamples, overshoot, spareDb } = costsOf(design, fit, specification);
  return (
    <>
      <td>{fit.cornersHz.map((hz) => writeHz(hz)).join(', ')}</td>
      <td>{`${formatFixed(delaySamples, 1)} samples`}</td>
      <td>{overshoot === undefined ? '–' : formatOvershoot(overshoot)}</td>
      <td>
        {spareDb !== undefined
          ? `${formatFixed(spareDb, 2)} dB, ${writeHz(fit.spareHz, 3)}`
          : 'lost to round-off'}
      </td>
    </>
  );
}

/** Upwards, so that 6.001 does not read as 6.00 beside an order of 7. */
const formatUnrounded = ({ unroundedOrder }: Fit): string =>
  unroundedOrder === undefined ? '–' : formatFixed(Math.ceil(100 * unroundedOrder - 1e-7) / 100, 2);

function Row({ candidate, specification }: RowProps): ReactNode {
  const { fit, design, sectionCount } = candidate;
  const { label } = FAMILIES[fit.family];
  const isInUse = useSelector(
    ({ link: { design: present } }) =>
      !(design instanceof InputError) &&
      fit.stage.type === present.stages[0].type &&
      designQuery({ ...design, arithmetic: present.arithmetic }) === designQuery(present),
  );
  return (
    <tr data-family={fit.family} data-order={fit.order} aria-current={isInUse || undefined}>
      <th scope="row">
        <UseButton candidate={candidate} />
        {label}
      </th>
      <td className={styles.order}>{fit.order}</td>
      <td>{formatUnrounded(fit)}</td>
      <td>{sectionCount}</td>
      <CostCells candidate={candidate} specification={specification} />
    </tr>
  );
}

/** The least order of each family that meets the mask, and what it costs. */
export function OrderTable(): ReactNode {
  const { specification, fault } = useSpecification();
  const sampleRateHz = useSampleRateHz();
  const exact = useSetting('spec.exact');
  const candidates = useMemo(
    () => (fault ? undefined : candidatesFor(specification, sampleRateHz, exact)),
    [specification, fault, sampleRateHz, exact],
  );
  if (!candidates) return null;

  const absent = FAMILY_IDS.filter(
    (family) => !candidates.some(({ fit }) => fit.family === family),
  );
  return (
    <div className={styles.orders}>
      <ScrollBox label="Orders for the mask">
        <table className={`${figures.table} ${figures.dense} live`} data-testid="spec-orders">
          <thead>
            <tr>
              {['Family', 'Order', 'Formula', 'Sections', ...COST_HEADINGS].map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {candidates.map((candidate) => (
              <Row key={candidate.fit.family} candidate={candidate} specification={specification} />
            ))}
          </tbody>
        </table>
      </ScrollBox>
      <p className={figures.measuredHow}>
        {`The margin is the room left in the ${exact === 'pass' ? 'stop' : 'pass'} band: in level, and at its edge.`}
        {absent.map(
          (family) =>
            ` No ${FAMILIES[family].label} filter up to order ${highestOrderOf(family)} is steep enough.`,
        )}
      </p>
    </div>
  );
}
