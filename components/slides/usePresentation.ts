import { useEffect, useEffectEvent, useRef, useState, useTransition } from 'react';
import { flushSync } from 'react-dom';
import { useNotebook } from '../store/hooks';
import { enterFullScreen } from './buttons';
import { useCommandKeys, type Command } from './keys';
import type { Deck } from './slide';
import { useExamples } from './useExamples';
import { WORKED, type Position } from './useStops';

type DialogName = 'qr' | 'help';

/** Carries out the lecturer's commands, whether they come from a key or a button. */
export function usePresentation(
  { slides }: Deck,
  { stops, index, slide, derivationId, awaitsSteps }: Position,
  takesLetters: boolean,
): { dialog: DialogName | undefined; run: (command: Command) => void; isBusy: boolean } {
  const { store, actions } = useNotebook();
  const examples = useExamples();
  const [dialog, setDialog] = useState<DialogName>();
  const [awaitsExample, startExample] = useTransition();
  const staysInWindow = useRef(false);

  function goTo(to: number): void {
    setDialog(undefined);
    const next = slides.find(({ id }) => id === stops[to]?.fig);
    if (!next) return;
    actions.show(stops[to]);
    startExample(() => examples.follow(slide, next));
    // A control that was used on the last slide should not go on taking the keys.
    const focused = document.activeElement;
    if (focused instanceof HTMLElement && !focused.closest('nav')) focused.blur();
  }

  function leave(): void {
    if (dialog) return setDialog(undefined);
    if (document.fullscreenElement) void document.exitFullscreen();
    flushSync(() => actions.show({ view: undefined, ...stops[index], fig: undefined }));
    const scene = document.querySelector<HTMLElement>(`[data-slide="${slide.id}"]`);
    // The keyboard goes on from here, and not from the top of the page.
    scene?.setAttribute('tabindex', '-1');
    scene?.focus({ preventScroll: true });
    scene?.addEventListener('blur', () => scene.removeAttribute('tabindex'), { once: true });
    if (!stops[index].step) scene?.scrollIntoView();
  }

  const commands: Record<Command, () => unknown> = {
    next: () => goTo(index + 1),
    back: () => goTo(index - 1),
    first: () => goTo(0),
    last: () => goTo(stops.length - 1),
    qr: () => setDialog(dialog === 'qr' ? undefined : 'qr'),
    help: () => setDialog(dialog === 'help' ? undefined : 'help'),
    example: () => examples.load(slide),
    numbers() {
      const { 'derivation.show': shown, 'derivation.names': keepsNames } =
        store.getState().link.settings;
      if (derivationId === WORKED) actions.show({ 'derivation.names': !keepsNames });
      else actions.show({ 'derivation.show': shown === 'symbols' ? 'numbers' : 'symbols' });
    },
    undo: actions.undo,
    fullScreen() {
      staysInWindow.current = document.fullscreenElement !== null;
      return document.fullscreenElement ? document.exitFullscreen() : enterFullScreen();
    },
    leave,
  };
  const run = (command: Command): void => void commands[command]();
  useCommandKeys(run, takesLetters);

  // In full screen the browser keeps Escape to itself, and this event is all that the page hears.
  const onFullScreenChange = useEffectEvent(() => {
    if (!document.fullscreenElement && !staysInWindow.current) leave();
  });
  useEffect(() => {
    const listeners = new AbortController();
    document.addEventListener('fullscreenchange', () => onFullScreenChange(), listeners);
    return () => listeners.abort();
  }, []);

  return { dialog, run, isBusy: awaitsExample || awaitsSteps };
}
