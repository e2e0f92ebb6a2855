import type { ReactNode } from 'react';
import { withSampleRate } from '@/lib/design/adopt';
import { SYNTHETIC, SYNTHETIC_IDS, type SyntheticId } from '@/lib/recording/synthetic-ids';
import { formatCount, formatHz, formatSeconds } from '@/lib/text/format';
import { Select } from '../controls/Select';
import { useActions, useNotebook, useSampleRateHz } from '../store/hooks';
import { Corrections } from './Corrections';
import { FirstRows } from './FirstRows';
import {
  describeUnusableRate,
  isUsableRate,
  useChannelIndex,
  useLinkedRecording,
  useOpenRecording,
} from './hooks';
import styles from './recording.module.css';
import { useRecording, type Opened } from './store';

const LABELS = Object.fromEntries(SYNTHETIC_IDS.map((id) => [id, SYNTHETIC[id].label]));

/** For a file whose own rate no filter can have. */
function CountInSamples({ fileHz }: { fileHz: number }): ReactNode {
  const { store, actions } = useNotebook();
  const isCounting = useSampleRateHz() === 1;
  function count(): void {
    const { design, notes } = withSampleRate(store.getState().link.design, 1);
    if (actions.edit(() => ({ design, zooms: {} }))) actions.notify(...notes);
  }
  return (
    <p>
      {describeUnusableRate(fileHz)}.{' '}
      {isCounting ? (
        'Time is counted in samples: read each second as one sample, and hertz as cycles per sample.'
      ) : (
        <button type="button" onClick={count}>
          Count in samples
        </button>
      )}
    </p>
  );
}

function Understood({ opened }: { opened: Opened }): ReactNode {
  const { length, channelNames, rate, notes, preview, isAudio } = opened.summary;
  const { show } = useActions();
  const sampleRateHz = useSampleRateHz();
  const channel = useChannelIndex();
  const isFile = typeof opened.source !== 'string';
  const origin = rate
    ? `The sample rate is ${formatHz(rate.hz, 7)}, from ${rate.source}`
    : 'It gives no sample rate';
  return (
    <div data-testid="recording-summary">
      <p>
        {formatCount(length, isFile && !isAudio ? 'row' : 'sample')} of{' '}
        {formatCount(channelNames.length, 'channel')}, lasting{' '}
        {formatSeconds(length / sampleRateHz)}. {origin}.{' '}
        {rate?.hz !== sampleRateHz && (
          <strong>It is being treated as {formatHz(sampleRateHz, 7)}, the filter’s rate.</strong>
        )}
      </p>
      {rate && !isUsableRate(rate.hz) && <CountInSamples fileHz={rate.hz} />}
      {notes.length > 0 && (
        <ul>
          {notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      )}
      {preview && <FirstRows opened={opened} preview={preview} />}
      {isFile && (
        <Select
          label="Channel"
          value={String(channel + 1)}
          options={Object.fromEntries(channelNames.map((name, index) => [index + 1, name]))}
          onChange={(value) => show({ 'recording.channel': Number(value) })}
        />
      )}
      {preview && <Corrections opened={opened} preview={preview} />}
    </div>
  );
}

function Job(): ReactNode {
  const job = useRecording((state) => state.job);
  return (
    job && (
      <p className={styles.row}>
        {job.label} <progress aria-label={job.label} value={job.fraction} />
        <button type="button" onClick={job.cancel}>
          Cancel
        </button>
      </p>
    )
  );
}

/** Chooses a built-in signal or the reader's own file, and says how it was understood. */
export function RecordingSource({ startsWith }: { startsWith?: SyntheticId }): ReactNode {
  const opened = useRecording((state) => state.opened);
  const open = useOpenRecording();
  useLinkedRecording(startsWith);

  const builtIn = typeof opened?.source === 'string' ? opened.source : undefined;
  const own = opened && typeof opened.source !== 'string' ? opened.source.name : 'Choose a signal…';
  return (
    <div className={styles.panel}>
      <Select<string>
        label="Signal"
        value={builtIn ?? ''}
        options={builtIn ? LABELS : { '': own, ...LABELS }}
        onChange={(id) => id && open(id as SyntheticId)}
      />
      <label className={styles.row}>
        Open a signal file
        <input
          type="file"
          onChange={({ target }) => {
            if (target.files?.[0]) void open(target.files[0]);
            // So that the same file can be chosen again after it has been mended.
            target.value = '';
          }}
        />
      </label>
      <Job />
      {opened ? (
        <Understood opened={opened} />
      ) : (
        <p className="muted">
          CSV, text, WAV, MP3, FLAC, Ogg or M4A, up to 200 MB. It never leaves your browser.
        </p>
      )}
    </div>
  );
}
