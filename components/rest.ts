// Work that is too heavy for a drag waits here until the reader has stopped moving things.

const QUIET_MS = 150;

const waiting = new Set<() => void>();
let timer: ReturnType<typeof setTimeout> | undefined;
let lastStirMs = 0;
let pointerIsDown = false;

if (typeof window !== 'undefined') {
  const track = (event: PointerEvent): void => {
    pointerIsDown = event.buttons !== 0 && event.type !== 'pointercancel';
  };
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
    window.addEventListener(type, track, { capture: true, passive: true });
  }
  // A native menu or dialog swallows the pointerup that would have followed.
  for (const type of ['change', 'blur', 'contextmenu']) {
    window.addEventListener(
      type,
      (event) => {
        const lostPointer =
          event.target === window ||
          event.type === 'contextmenu' ||
          event.target instanceof HTMLSelectElement;
        if (lostPointer) pointerIsDown = false;
      },
      true,
    );
  }
}

export const isDragging = (): boolean => pointerIsDown;

export const isAtRest = (): boolean => !pointerIsDown && performance.now() - lastStirMs >= QUIET_MS;

/** One task at a time, so that a new drag never waits behind more than one. */
function runNext(): void {
  const task = waiting.values().next().value;
  const isQuiet = isAtRest();
  timer = task ? setTimeout(runNext, isQuiet ? 0 : QUIET_MS / 3) : undefined;
  if (!task || !isQuiet) return;
  waiting.delete(task);
  task();
}

/** Says that something has just moved. */
export function stir(): void {
  lastStirMs = performance.now();
}

/** Runs `task` once at rest, however often it is asked for before then. */
export function whenAtRest(task: () => void): void {
  waiting.add(task);
  timer ??= setTimeout(runNext, 0);
}

export function cancelAtRest(task: () => void): void {
  waiting.delete(task);
}

/** For when there is no time to wait for rest. `run` carries out one task. */
export function finishWaitingWork(run: (task: () => void) => void): void {
  for (const task of waiting) {
    waiting.delete(task);
    run(task);
  }
}
