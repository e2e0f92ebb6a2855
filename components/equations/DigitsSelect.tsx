import type { ReactNode } from 'react';
import { SETTINGS } from '@/lib/link/settings';
import { times } from '@/lib/math/scalar';
import { useActions, useSetting } from '../store/hooks';

const [FEWEST, MOST] = SETTINGS['derivation.digits'].range;

/** How many digits the numbers in every equation of the page have. */
export function DigitsSelect(): ReactNode {
  const { show } = useActions();
  return (
    <select
      aria-label="Digits in equations"
      className="live"
      value={useSetting('derivation.digits')}
      onChange={({ target }) => show({ 'derivation.digits': Number(target.value) })}
    >
      {times(MOST - FEWEST + 1, (index) => (
        <option key={index} value={FEWEST + index}>{`${FEWEST + index} digits`}</option>
      ))}
    </select>
  );
}
