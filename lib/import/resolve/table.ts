import { checkLength, checkSections } from '../limits';
import { formatLines, type Report } from '../report';
import type { Cascade, Source, Table } from '../source';
import { isAllZero } from '../text/list';
import { toStages } from './digits';
import { chooseSign } from './feedback';
import { withScaleValues } from './gain';
import { chooseScale } from './scale';

/** Fewer numbers under a name are a setting, not a table. */
const TABLE_COUNT = 3;

function reportUnused({ used }: Table, { lists }: Source, report: Report): void {
  const taken = new Set(used);
  const lines = lists
    .filter(
      (list) =>
        !taken.has(list) &&
        !isAllZero(list) &&
        (list.count >= TABLE_COUNT || (list.name === '' && (!list.fault || used[0].name === ''))),
    )
    .map(({ line }) => line);
  if (lines.length > 0) report.warnings.push(`The numbers on ${formatLines(lines)} were not used.`);
}

/** Settles the scale, the sign and the gain of the coefficients that a reader found. */
export function resolveTable(found: Table, source: Source, report: Report): Cascade {
  found.ratios.forEach(({ b, feedback }, index) => {
    checkSections(index + 1, b[0].line);
    checkLength(Math.max(b.length, feedback.length + 1), b[0].line);
  });
  const one = chooseScale(found, source, report);
  const sign = chooseSign(found, one, report);
  const table = withScaleValues(found, source, report);
  reportUnused(table, source, report);
  return {
    format: table.format,
    stages: toStages(table.ratios, source.sampleRateHz, sign, one),
    preampDb: 0,
    isFixedPoint: one > 1,
  };
}
