import { create } from 'zustand';
import { compressedFormatOf, SIGNATURE_BYTES } from '@/lib/recording/file-kind';
import { checkFileSize } from '@/lib/recording/limits';
import type { Recording, TableOptions } from '@/lib/recording/recording';
import type { Summary } from '@/lib/recording/session';
import type { SyntheticId } from '@/lib/recording/synthetic-ids';
import { SessionClient } from './client';

export interface Opened {
  readonly source: File | SyntheticId;
  readonly options: TableOptions;
  readonly summary: Summary;
  readonly client: SessionClient;
}

interface RecordingState {
  readonly opened?: Opened;
  readonly job?: {
    readonly label: string;
    readonly fraction?: number;
    readonly cancel: () => void;
  };
}

/** The page's one recording. It is apart from the notebook's store, because no link can hold it. */
export const useRecording = create<RecordingState>(() => ({}));

function showProgress(fraction: number): void {
  useRecording.setState(({ job }) => ({ job: job && { ...job, fraction } }));
}

export async function runJob<T>(
  label: string,
  cancel: () => void,
  work: () => Promise<T>,
): Promise<T> {
  useRecording.getState().job?.cancel();
  useRecording.setState({ job: { label, cancel } });
  try {
    return await work();
  } finally {
    if (useRecording.getState().job?.cancel === cancel) useRecording.setState({ job: undefined });
  }
}

/** A worker has no decoder, so compressed audio is unpacked here. All else is read by the worker. */
async function unpacked(source: Opened['source']): Promise<Opened['source'] | Recording> {
  if (typeof source === 'string') return source;
  const start = await source.slice(0, SIGNATURE_BYTES).arrayBuffer();
  const format = compressedFormatOf(new Uint8Array(start));
  return format ? (await import('./decode-audio')).decodeAudio(source, format) : source;
}

/** The earlier recording stays unless this one is read to the end. */
export async function openRecording(
  source: Opened['source'],
  options: TableOptions = {},
): Promise<Summary> {
  if (typeof source !== 'string') checkFileSize(source.size);
  const client = new SessionClient(showProgress);
  try {
    const summary = await runJob(
      'Reading',
      () => client.close(),
      async () => client.call('open', await client.whileOpen(unpacked(source)), options),
    );
    useRecording.getState().opened?.client.close();
    useRecording.setState({ opened: { source, options, summary, client } });
    return summary;
  } catch (error) {
    client.close();
    throw error;
  }
}
