import { useRef, useState } from 'react';
import type { Design } from '@/lib/design/design';
import { LineError, SampleRateError } from '@/lib/import/errors';
import type { Reading } from '@/lib/import/import';
import { checkSize } from '@/lib/import/limits';
import type { Answers } from '@/lib/import/report';
import { attempt, InputError } from '@/lib/input-error';
import { DEFAULT_SETTINGS } from '@/lib/link/settings';
import { decodeText } from '@/lib/text/decode';
import { useNotebook } from '../store/hooks';

/** A choice applies to the text that it was made about, whatever has been typed since. */
export interface Request {
  readonly text: string;
  readonly answers: Answers;
}

/** The line of a text that a message is about. */
interface Place {
  readonly text: string;
  readonly line: number;
}

interface Outcome {
  readonly last?: Request & { readonly reading: Reading };
  /** `retry` is there if another sample rate may help. */
  readonly failure?: { readonly message: string; readonly retry?: Request; readonly place?: Place };
}

interface Importer extends Outcome {
  /** Answers whether the text could be read. */
  readonly read: (request: Request) => Promise<boolean>;
  readonly textOf: (file: File) => Promise<string | undefined>;
  readonly apply: (design: Design) => void;
  readonly fail: (message: string) => void;
}

/** Subscribes to nothing: it looks at the present design only at the moment of an import. */
export function useImport(): Importer {
  const { store, actions } = useNotebook();
  const [outcome, setOutcome] = useState<Outcome>({});
  const latest = useRef<Request>(undefined);

  function fail(message: string, retry?: Request, place?: Place): false {
    actions.dismiss();
    setOutcome(({ last }) => ({ last, failure: { message, retry, place } }));
    return false;
  }

  function apply(design: Design): void {
    actions.edit((link) => ({
      design: { ...design, arithmetic: link.design.arithmetic },
      zooms: {},
      settings: {
        ...link.settings,
        'edit.stage': DEFAULT_SETTINGS['edit.stage'],
        'edit.section': DEFAULT_SETTINGS['edit.section'],
      },
    }));
  }

  async function read(request: Request): Promise<boolean> {
    latest.current = request;
    const importer = await import('@/lib/import/import').catch(() => undefined);
    if (latest.current !== request) return false;
    if (!importer)
      return fail('The importer could not be loaded. Check the connection and try again.');

    const reading = attempt(() =>
      importer.importFilter(request.text, store.getState().link.design, request.answers),
    );
    if (reading instanceof InputError)
      return fail(
        reading.message,
        reading instanceof SampleRateError ? request : undefined,
        reading instanceof LineError ? { text: request.text, line: reading.line } : undefined,
      );
    apply(reading.design);
    setOutcome({ last: { ...request, reading } });
    return true;
  }

  async function textOf(file: File): Promise<string | undefined> {
    try {
      checkSize(file.size);
      return decodeText(new Uint8Array(await file.arrayBuffer())).text;
    } catch (error) {
      fail(
        error instanceof InputError
          ? error.message
          : 'That file could not be opened. Is it a folder?',
      );
      return undefined;
    }
  }

  return { ...outcome, read, textOf, apply, fail };
}
