import { loadFormulaReader } from '@/lib/expression/formula';
import { hasFormula, mendFormulas, readLink, writeLink, type LinkState } from '@/lib/link/link';
import { cancelAtRest, whenAtRest } from '../rest';
import type { Motion, Notebook } from './store';

/** The full address of a state, on this page. */
export const addressOf = (link: LinkState): string =>
  `${location.origin}${location.pathname}?${writeLink(link)}`;

/** Keeps the store and the address bar in step. Returns the way to stop. */
export function bindToAddress({ store, actions, opening }: Notebook): () => void {
  let knownQuery: string | undefined;
  /** The last change of the design, and whether it still awaits an entry in the history. */
  let lastMotion: Motion | undefined;
  let needsEntry = false;

  async function read(): Promise<void> {
    const query = location.search;
    if (query === knownQuery) return;
    knownQuery = query;
    cancelAtRest(write);
    lastMotion = undefined;
    needsEntry = false;
    // A link without a formula must open at once, so nothing is awaited for it.
    const readFormula = hasFormula(query) ? await loadFormulaReader() : undefined;
    if (query !== knownQuery) return;
    actions.open(readLink(query, opening, readFormula));
    const mend = readFormula && mendFormulas(query, readFormula);
    if (!mend) return;
    const take = (): unknown => actions.edit(() => readLink(mend.text, opening, readFormula).state);
    actions.offer({ label: mend.label, take });
  }

  function write(): void {
    cancelAtRest(write);
    const { link, motion } = store.getState();
    const query = `?${writeLink(link)}`;
    if (!motion || query === knownQuery) return;
    history[needsEntry ? 'pushState' : 'replaceState'](null, '', query + location.hash);
    knownQuery = location.search;
    needsEntry = false;
  }

  const unsubscribe = store.subscribe(({ link, motion }, before) => {
    if (link === before.link || !motion) return;
    if (motion !== 'look') {
      // However long the reader goes on dragging, it makes one entry.
      needsEntry ||= motion === 'jump' || lastMotion !== 'drag';
      lastMotion = motion;
    }
    if (motion === 'jump') write();
    else whenAtRest(write);
  });

  // Back should return to the page as it was left, even straight after a drag.
  const writeBeforeLeaving = ({ target }: Event): void => {
    if (target instanceof Element && target.closest('a[href]')) write();
  };

  const listeners = new AbortController();
  window.addEventListener('popstate', read, listeners);
  window.addEventListener('click', writeBeforeLeaving, { capture: true, signal: listeners.signal });
  void read();
  return () => {
    listeners.abort();
    unsubscribe();
    cancelAtRest(write);
  };
}
