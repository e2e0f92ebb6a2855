import { checkLength, checkSections } from '../limits';
import type { Report } from '../report';
import type { Cascade, Source, Table } from '../source';
import { chooseAlternative } from './alternatives';
import { toStages } from './digits';
import { chooseSign } from './feedback';
import { withScaleValues } from './gain';
import { chooseFormat } from './scale';
import { reportUnused } from './unused';

/** Settles the scale, the sign and the gain of the coefficients that a reader found. */
export function resolveTable(found: Table, source: Source, report: Report): Cascade {
  found.ratios.forEach(({ b, feedback }, index) => {
    checkSections(index + 1, b[0].line);
    checkLength(Math.max(b.length, feedback.length + 1), b[0].line);
  });
  const { one, ratios } = chooseFormat(found, source, report);
  const sign = chooseSign({ ...found, ratios }, one, report);
  const share = chooseAlternative({ ...found, ratios }, source, sign, one, report);
  const taken = { ...found, ratios: share(ratios, ({ b }) => b[0].line) };
  const table = withScaleValues(taken, source, report, share);
  reportUnused(table, source, report);
  return {
    format: table.format,
    stages: toStages(table.ratios, report.sampleRate?.hz ?? source.sampleRateHz, sign, one),
    preampDb: 0,
    isFixedPoint: one > 1,
  };
}
