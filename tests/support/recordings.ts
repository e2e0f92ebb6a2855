import { fileURLToPath } from 'node:url';

export const referencePath = (name: string): string =>
  fileURLToPath(new URL(`../reference/${name}`, import.meta.url));

interface Log {
  readonly hz?: number;
  readonly length: number;
  /** The second sample of each channel, under its name. */
  readonly second: Readonly<Record<string, number>>;
  readonly says?: string;
}

/** The right reading of each file in tests/reference/recordings. */
export const LOGS: Readonly<Record<string, Log>> = {
  'arduino-labels.txt': { length: 200, second: { x: 597, y: 639 } },
  'arduino-millis-1k.csv': { hz: 1000, length: 200, second: { adc: 574 } },
  'arduino-two.txt': { hz: 100, length: 200, second: { 'Channel 1': 597, 'Channel 2': 639 } },
  'audacity-head.txt': { hz: 22050, length: 400, second: { 'Channel 1': 0.12505 } },
  'date-and-time-columns.csv': { hz: 1 / 600, length: 432, second: { Temp: 20.04 } },
  'dmy-three-days.csv': { hz: 1 / 600, length: 432, second: { Temp: 20.04 } },
  'epoch-ns.csv': { hz: 100, length: 400, second: { z: 0.1874, y: 0.2487, x: 0.309 } },
  'iso-daily.csv': { hz: 1 / 86_400, length: 100, second: { v: 0.279 } },
  'iso-minutes.csv': { hz: 1 / 60, length: 100, second: { v: 0.279 } },
  'labview-no-x.lvm': { hz: 1000, length: 200, second: { Left: 0.309017, Right: 0.125333 } },
  'ltspice-uneven.txt': {
    hz: 10_000,
    length: 1991,
    second: { 'V(out)': 0.03141076 },
    says: 'resampled',
  },
  'physionet-interval.csv': { hz: 360, length: 720, second: { MLII: 0.866, V5: 0.122 } },
  'pico-overrange.csv': {
    hz: 10_000,
    length: 400,
    second: { 'Channel A': 0.0314 },
    says: 'over range',
  },
  'r-rownames.csv': { hz: 1 / 60, length: 100, second: { Temp: 20.13, Light: 300.2 } },
  'siglent.csv': { hz: 10_000, length: 200, second: { CH1: 0.03141 } },
};
