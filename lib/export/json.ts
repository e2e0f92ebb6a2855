import type { Filter } from '../filter/filter';

/** Rows as `scipy.signal.sosfilt` takes them. */
export function toJson({ sampleRateHz, sections }: Filter): string {
  const rows = sections.map(
    ({ b0, b1, b2, a1, a2 }) => `    [${[b0, b1, b2, 1, a1, a2].join(', ')}]`,
  );
  return `{\n  "fs": ${sampleRateHz},\n  "sos": [\n${rows.join(',\n')}\n  ]\n}\n`;
}
