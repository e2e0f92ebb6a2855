/** The values of the link key `export`. Apart from the writers, which only some pages load. */
export const EXPORT_IDS = ['json'] as const;

export type ExportId = (typeof EXPORT_IDS)[number];
