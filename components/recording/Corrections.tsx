import type { ReactNode } from 'react';
import type { Preview, TableOptions } from '@/lib/recording/recording';
import { Select } from '../controls/Select';
import { Checkbox } from '../controls/setting-controls';
import { useOpenRecording } from './hooks';
import type { Opened } from './store';

const AUTO = 'work it out';
const TIME_UNITS = {
  nanoseconds: 1e-9,
  microseconds: 1e-6,
  milliseconds: 1e-3,
  seconds: 1,
  minutes: 60,
  hours: 3600,
  days: 86_400,
};
type TimeUnit = keyof typeof TIME_UNITS;
const UNIT_NAMES = Object.keys(TIME_UNITS) as TimeUnit[];
const RESAMPLING = { auto: undefined, yes: true, no: false };

/** Lets the reader overrule how a table was read. */
export function Corrections({
  opened: { source, options },
  preview,
}: {
  opened: Opened;
  preview: Preview;
}): ReactNode {
  const open = useOpenRecording();
  const change = (changes: TableOptions): Promise<void> => open(source, { ...options, ...changes });
  const hasTime = preview.columns.some(({ role }) => role === 'time');
  return (
    <details>
      <summary>Read it another way</summary>
      <Select
        label="Decimal mark"
        value={options.decimalMark ?? 'auto'}
        options={{ auto: AUTO, '.': 'point', ',': 'comma' }}
        // Another mark may part the rows into other columns.
        onChange={(mark) =>
          change({ decimalMark: mark === 'auto' ? undefined : mark, roles: undefined })
        }
      />
      {hasTime && (
        <Select<TimeUnit | 'auto'>
          label="Unit of times"
          value={UNIT_NAMES.find((name) => TIME_UNITS[name] === options.secondsPerUnit) ?? 'auto'}
          options={{ auto: AUTO, ...Object.fromEntries(UNIT_NAMES.map((name) => [name, name])) }}
          onChange={(name) =>
            change({ secondsPerUnit: name === 'auto' ? undefined : TIME_UNITS[name] })
          }
        />
      )}
      {preview.dateOrder && (
        <Select
          label="Dates"
          value={preview.dateOrder}
          options={{ dmy: 'day, month, year', mdy: 'month, day, year', ymd: 'year, month, day' }}
          onChange={(dateOrder) => change({ dateOrder })}
        />
      )}
      {hasTime && (
        <Select
          label="Time steps"
          value={options.resample === undefined ? 'auto' : options.resample ? 'yes' : 'no'}
          options={{ auto: AUTO, yes: 'resample, and fill gaps', no: 'take the rows as even' }}
          onChange={(choice) => change({ resample: RESAMPLING[choice] })}
        />
      )}
      <Checkbox
        checked={Boolean(options.allSignals)}
        onChange={(allSignals) => change({ allSignals, roles: undefined })}
      >
        Every column is a signal, and none is a time or a counter
      </Checkbox>
      <p>To correct the sample rate, type it in the filter’s controls.</p>
    </details>
  );
}
