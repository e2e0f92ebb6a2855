import { InputError } from '@/lib/input-error';
import { Session } from '@/lib/recording/session';
import type { Reply, Request } from './client';

const reply = (message: Reply): void => postMessage(message);

let cancelled = false;

const session = new Session(async (fraction) => {
  reply({ fraction });
  // Gives a request to cancel the chance to arrive.
  await new Promise((resolve) => setTimeout(resolve));
  if (cancelled) throw new InputError('Cancelled.');
});

addEventListener('message', async ({ data }: MessageEvent<Request | 'cancel'>) => {
  if (data === 'cancel' || data.method === 'save') cancelled = data === 'cancel';
  if (data === 'cancel') return;
  try {
    reply({ id: data.id, result: await Reflect.apply(session[data.method], session, data.args) });
  } catch (error) {
    reply({
      id: data.id,
      error: error instanceof InputError ? error.message : `It could not be done: ${error}`,
    });
  }
});
