import { memo, type ReactNode } from 'react';
import { SECTION_KEYS, type Section } from '@/lib/filter/filter';
import { productOf } from '@/lib/math/scalar';
import { formatCoefficient, formatNumber } from '@/lib/text/format';
import { useFilter } from '../store/hooks';
import { ScrollBox } from '../ui/ScrollBox';
import { CoefficientName } from './CoefficientTable';
import styles from './figures.module.css';

const Row = memo(function Row({
  section,
  number,
}: {
  section: Section;
  number: number;
}): ReactNode {
  return (
    <tr>
      <th scope="row">{number}</th>
      {SECTION_KEYS.map((name) => (
        <td key={name}>{formatCoefficient(section[name], 8)}</td>
      ))}
    </tr>
  );
});

/** The whole filter, in the order in which the signal meets its sections. */
export function SectionTable(): ReactNode {
  const { sections } = useFilter();
  const leadingGain = productOf(sections.map(({ b0 }) => b0));
  return (
    <>
      <ScrollBox label="Sections">
        <table className={`${styles.table} ${styles.dense} live`} data-testid="sections">
          <thead>
            <tr>
              <th scope="col">Section</th>
              {SECTION_KEYS.map((name) => (
                <th key={name} scope="col">
                  <CoefficientName name={name} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {sections.map((section, index) => (
              <Row key={index} section={section} number={index + 1} />
            ))}
          </tbody>
        </table>
      </ScrollBox>
      <p className={`${styles.measuredHow} live`} data-testid="leading-gain">
        {leadingGain !== 0 &&
          `Books often put one gain in front, and start each numerator with 1. That gain is the product of the b₀: ${formatNumber(leadingGain, 5)}.`}
      </p>
    </>
  );
}
