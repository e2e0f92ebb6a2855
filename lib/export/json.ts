import { filterOf } from '../design/design';
import type { Filter } from '../filter/filter';
import type { Writer } from './job';
import { sosRow } from './text';
import { designWarnings } from './warnings';

/** Rows as `scipy.signal.sosfilt` takes them. */
export function toJson({ sampleRateHz, sections }: Filter): string {
  const rows = sections.map((section) => `    [${sosRow(section).join(', ')}]`);
  return `{\n  "fs": ${sampleRateHz},\n  "sos": [\n${rows.join(',\n')}\n  ]\n}\n`;
}

export const writeJson: Writer = ({ design }) => ({
  code: toJson(filterOf(design)),
  warnings: designWarnings(design),
});
