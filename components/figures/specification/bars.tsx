// What a mask costs, as bars that grow while its corners are dragged.
import type { ReactNode } from 'react';
import { FAMILIES } from '@/lib/design/families/families';
import { candidatesFor } from '@/lib/design/specification/candidates';
import { costsOf } from '@/lib/design/specification/costs';
import { estimateFir } from '@/lib/design/specification/fir-estimate';
import { InputError } from '@/lib/input-error';
import { SECTION_KEYS } from '@/lib/filter/filter';
import { formatNumber } from '@/lib/text/format';
import { useSampleRateHz } from '../../store/hooks';
import { MaskFault } from './MaskFault';
import styles from './specification.module.css';
import { UseButton } from './UseButton';
import { useSpecification } from './useSpecification';

interface Bar {
  readonly name: string;
  readonly value: number;
  readonly action?: ReactNode;
}

/** `fullValue` fills the width, unless a bar is longer still. */
function Bars({
  title,
  bars,
  fullValue,
}: {
  title: string;
  bars: readonly Bar[];
  fullValue: number;
}): ReactNode {
  const longest = Math.max(fullValue, ...bars.map(({ value }) => value));
  return (
    <table className={`${styles.bars} live`}>
      <caption>{title}</caption>
      <tbody>
        {bars.map(({ name, value, action }) => (
          <tr key={name}>
            <th scope="row">
              {action}
              {name}
            </th>
            <td>
              <span style={{ width: `${((85 * value) / longest).toFixed(1)}%` }} />
              {formatNumber(Math.round(value), 15)}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function OrderBars(): ReactNode {
  const { specification, fault } = useSpecification();
  const sampleRateHz = useSampleRateHz();
  if (fault) return <MaskFault fault={fault} />;
  const bars = candidatesFor(specification, sampleRateHz)
    .filter(({ fit }) => fit.unroundedOrder !== undefined)
    .map((candidate) => ({
      name: FAMILIES[candidate.fit.family].label,
      value: candidate.fit.order,
      action: <UseButton candidate={candidate} />,
    }));
  return <Bars title="The least order that meets the mask" bars={bars} fullValue={40} />;
}

export function FirBars(): ReactNode {
  const { specification, fault } = useSpecification();
  const sampleRateHz = useSampleRateHz();
  if (fault) return <MaskFault fault={fault} />;
  const fir = estimateFir(specification, sampleRateHz);
  const elliptic = candidatesFor(specification, sampleRateHz).filter(
    ({ fit }) => fit.family === 'ellip',
  );
  const { label } = FAMILIES.ellip;
  const firName = 'FIR, estimated';
  return (
    <div>
      <Bars
        title="Multiplications for each sample"
        fullValue={200}
        bars={[
          ...elliptic.map(({ sectionCount }) => ({
            name: label,
            value: SECTION_KEYS.length * sectionCount,
          })),
          { name: firName, value: fir.multiplications },
        ]}
      />
      <Bars
        title="The longest delay in the pass band, in samples"
        fullValue={400}
        bars={[
          ...elliptic.flatMap(({ design, fit }) =>
            design instanceof InputError
              ? []
              : { name: label, value: costsOf(design, fit, specification).delaySamples },
          ),
          { name: firName, value: fir.delaySamples },
        ]}
      />
    </div>
  );
}
