/** The values of the link key `export`. Apart from the writers, which only some pages load. */
export const EXPORT_IDS = [
  'json',
  'python',
  'matlab',
  'c',
  'c-fixed',
  'cmsis-f32',
  'cmsis-q15',
  'cmsis-q31',
  'webaudio',
  'sox',
  'minidsp',
  'apo',
  'latex',
] as const;

export type ExportId = (typeof EXPORT_IDS)[number];
