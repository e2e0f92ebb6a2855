import { InputError } from '@/lib/input-error';
import type { Session } from '@/lib/recording/session';

export interface Request {
  readonly id: number;
  readonly method: keyof Session;
  readonly args: unknown[];
}

export type Reply = { fraction: number } | { id: number; result?: unknown; error?: string };

/** A Session in a worker of its own. Each recording has one, so that a bad file cannot harm the last. */
export class SessionClient {
  private readonly worker = new Worker(new URL('./worker.ts', import.meta.url));
  private readonly waiting = new Map<
    number,
    (reply: { result?: unknown; error?: string }) => void
  >();
  private lastId = 0;

  constructor(onProgress: (fraction: number) => void) {
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ('fraction' in data) return onProgress(data.fraction);
      this.waiting.get(data.id)?.(data);
      this.waiting.delete(data.id);
    };
    this.worker.onerror = () =>
      this.close('The reader of recordings stopped. Reload the page, and try again.');
  }

  call<Method extends keyof Session>(
    method: Method,
    ...args: Parameters<Session[Method]>
  ): Promise<Awaited<ReturnType<Session[Method]>>> {
    return new Promise((resolve, reject) => {
      this.waiting.set(++this.lastId, ({ result, error }) =>
        error === undefined
          ? resolve(result as Awaited<ReturnType<Session[Method]>>)
          : reject(new InputError(error)),
      );
      this.worker.postMessage({ id: this.lastId, method, args } satisfies Request);
    });
  }

  cancel(): void {
    this.worker.postMessage('cancel');
  }

  close(error = 'Cancelled.'): void {
    this.worker.terminate();
    this.waiting.forEach((settle) => settle({ error }));
    this.waiting.clear();
  }
}
