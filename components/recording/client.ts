import { InputError } from '@/lib/input-error';
import type { Session } from '@/lib/recording/session';
import type { Reply, Request } from './messages';

type Channel = Pick<Worker, 'postMessage' | 'terminate'>;
type Listener = (event: MessageEvent<Reply>) => void;

function inWorker(onmessage: Listener, onerror: () => void): Channel {
  return Object.assign(new Worker(new URL('./worker.ts', import.meta.url)), { onmessage, onerror });
}

/** A sandboxed frame has no origin, and so may not start a worker. */
function inPage(onmessage: Listener, onerror: () => void): Channel {
  const { port1: near, port2: far } = new MessageChannel();
  near.onmessage = onmessage;
  import('./answer').then(({ answerRequests }) => answerRequests(far), onerror);
  return { postMessage: (message) => near.postMessage(message), terminate: () => near.close() };
}

/** A Session in a worker of its own. Each recording has one, so that a bad file cannot harm the last. */
export class SessionClient {
  private readonly worker: Channel;
  private readonly waiting = new Map<
    number,
    (reply: { result?: unknown; error?: string }) => void
  >();
  private lastId = 0;

  constructor(onProgress: (fraction: number) => void) {
    this.worker = (origin === 'null' ? inPage : inWorker)(
      ({ data }) => {
        if ('fraction' in data) return onProgress(data.fraction);
        this.waiting.get(data.id)?.(data);
        this.waiting.delete(data.id);
      },
      () => this.close('The reader of recordings stopped. Reload the page, and try again.'),
    );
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

  /** Work on the page that is given up when this session is closed. */
  whileOpen<Result>(work: Promise<Result>): Promise<Result> {
    const id = ++this.lastId;
    return new Promise<Result>((resolve, reject) => {
      this.waiting.set(id, ({ error }) => reject(new InputError(error ?? 'Cancelled.')));
      work.then(resolve, reject);
    }).finally(() => this.waiting.delete(id));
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
