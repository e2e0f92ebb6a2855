import { quote } from '../../input-error';
import { formatCount } from '../../text/format';
import { LineError } from '../errors';
import type { Report } from '../report';
import type { Ratio, Source, Table } from '../source';
import { isAllZero, numeralsOf } from '../text/list';
import { isGainName } from '../text/names';
import { scaleNumeral, valuesOf } from '../text/numeral';
import type { Share } from './alternatives';

/** A larger a₁ is a fixed-point word, and a factor beside it is then its scale. */
const LARGEST_PLAIN_A1 = 64;

const USES = [
  { id: 'applied', label: 'Multiplies the filter' },
  { id: 'ignored', label: 'Is left out' },
];

/** Applies MATLAB's scale values: one for all, one a section, or one more for the output. */
export function withScaleValues(
  table: Table,
  { lists, code }: Source,
  report: Report,
  share: Share = (items) => items,
): Table {
  const gains = lists.filter(({ name, count }) => count > 0 && isGainName(name));
  // A loop counter may be called k as well.
  const found = gains.filter((list) => list.name !== 'k' || !(list.fault || isAllZero(list)));
  if (found.length === 0) return table;
  const [{ name, line }] = found;

  const isMatlabName = /^(?:g|sv|scale.+)$/i.test(name);
  if (!isMatlabName) {
    const isSetting =
      /\b(?:q|fc|f0|freq(?:uency)?) {0,8}[=:]|\d ?db\b/i.test(code) ||
      lists.some((list) => /^(?:q|fc|f0|freq\w*)$/.test(list.name));
    const isWordScale = table.ratios.some(
      ({ feedback }) => Math.abs(feedback[0]?.value ?? 0) > LARGEST_PLAIN_A1,
    );
    const taken = report.choose(
      'gain',
      `${quote(name)} on line ${line}`,
      USES,
      isSetting || isWordScale
        ? { option: USES[1], reason: 'It looks like a setting that the coefficients already hold.' }
        : { option: USES[0], reason: 'A lone factor beside coefficients is usually their gain.' },
    );
    if (taken.id === 'ignored') return table;
  }

  const factors = valuesOf(share(found.flatMap(numeralsOf), (numeral) => numeral.line));
  if (factors.length === 0) return table;
  const count = table.ratios.length;
  if (![1, count, count + 1].includes(factors.length)) {
    throw new LineError(
      line,
      `${quote(name)} has ${factors.length} scale values. With ${formatCount(count, 'section')} it takes ${count > 1 ? '1, ' : ''}${count} or ${count + 1}.`,
    );
  }
  const amplify = (ratio: Ratio, index: number): Ratio => {
    const factor = (factors[index] ?? 1) * (index === count - 1 ? (factors[count] ?? 1) : 1);
    return { ...ratio, b: ratio.b.map((numeral) => scaleNumeral(numeral, factor)) };
  };
  report.notes.push(
    `The ${formatCount(factors.length, 'scale value')} of ${quote(name)} went into b.`,
  );
  return { ...table, ratios: table.ratios.map(amplify), used: [...table.used, ...found] };
}
