import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Design } from '@/lib/design/design';
import { withStage } from '@/lib/design/edit';
import { checkDesign } from '@/lib/design/limits';
import type { Stage } from '@/lib/design/stage';
import { attempt, InputError } from '@/lib/input-error';
import {
  editedIndex,
  editedStage,
  withViewOf,
  writeLink,
  type LinkReading,
  type LinkState,
  type Zooms,
} from '@/lib/link/link';
import type { Settings } from '@/lib/link/settings';
import { stir, whenAtRest } from '../rest';

const UNDO_DEPTH = 100;

/** A drag is many changes and one undo. A jump is one of each. Looking is neither. */
export type Motion = 'drag' | 'jump' | 'look';

/** A way out, or another reading, that one press beside a notice takes. */
export interface Offer {
  readonly label: string;
  readonly take: () => void;
}

/** Inputs only. Everything else is derived from `link`. */
export interface NotebookState {
  readonly link: LinkState;
  /** False until the address has been read. */
  readonly ready: boolean;
  /** How `link` last changed. Absent if it came from the address. */
  readonly motion?: Motion;
  readonly past: readonly LinkState[];
  readonly future: readonly LinkState[];
  readonly refusal?: string;
  readonly notes: readonly string[];
  readonly offers: readonly Offer[];
  /** The frequency under the pointer, which moves the cursor without going into the link. */
  readonly hoverHz?: number;
}

export interface NotebookActions {
  readonly open: (reading: LinkReading) => void;
  /** Applies a change if its result is allowed. If not, it says why and changes nothing. */
  readonly edit: (change: (link: LinkState) => Partial<LinkState>, motion?: Motion) => boolean;
  readonly editDesign: (change: (design: Design) => Design, motion?: Motion) => boolean;
  readonly editStage: (
    change: (stage: Stage, sampleRateHz: number) => Stage,
    motion?: Motion,
  ) => boolean;
  readonly show: (settings: Partial<Settings>) => void;
  readonly zoom: (zooms: Zooms) => void;
  readonly hover: (hz: number | undefined) => void;
  readonly undo: () => void;
  readonly redo: () => void;
  readonly reset: () => void;
  readonly refuse: (message: string) => void;
  readonly notify: (...notes: string[]) => void;
  /** Goes with the notice that is showing. */
  readonly offer: (offer: Offer) => void;
  readonly dismiss: () => void;
}

export interface Notebook {
  readonly store: StoreApi<NotebookState>;
  readonly actions: NotebookActions;
  readonly opening: LinkState;
}

const NO_NOTICES = { refusal: undefined, notes: [], offers: [] };

/** Curves are remembered for as long as their design lives, so the undo list keeps a bare copy. */
const bare = (link: LinkState): LinkState => ({
  ...link,
  design: { ...link.design, stages: link.design.stages.map((stage) => ({ ...stage })) },
});

export function createNotebook(opening: LinkState): Notebook {
  const store = createStore<NotebookState>(() => ({
    link: opening,
    ready: false,
    past: [],
    future: [],
    notes: [],
    offers: [],
  }));
  const { getState, setState } = store;

  let isDragging = false;
  const endDrag = (): void => {
    isDragging = false;
  };

  function commit(link: LinkState, motion: Motion): void {
    const before = getState();
    const opensUndo =
      motion === 'jump'
        ? writeLink(link) !== writeLink(before.link)
        : motion === 'drag' && !isDragging;
    isDragging = motion === 'drag';
    if (motion !== 'jump') stir();
    if (isDragging) whenAtRest(endDrag);
    setState({
      link,
      motion,
      ...(opensUndo && {
        past: [...before.past.slice(1 - UNDO_DEPTH), bare(before.link)],
        future: [],
      }),
      ...(motion !== 'look' && (before.refusal || before.notes.length > 0) && NO_NOTICES),
    });
  }

  const refuse = (refusal: string): void => setState({ ...NO_NOTICES, refusal });

  const edit: NotebookActions['edit'] = (change, motion = 'jump') => {
    const result = attempt(() => {
      const link = { ...getState().link, ...change(getState().link) };
      checkDesign(link.design);
      return link;
    });
    if (result instanceof InputError) refuse(result.message);
    else commit(result, motion);
    return !(result instanceof InputError);
  };

  const look = (change: Partial<LinkState>): void =>
    commit({ ...getState().link, ...change }, 'look');

  function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
    const state = getState();
    const link = state[from].at(-1);
    endDrag();
    if (link)
      setState({
        link: withViewOf(state.link, link),
        motion: 'look',
        [from]: state[from].slice(0, -1),
        [to]: [...state[to], bare(state.link)],
        ...NO_NOTICES,
      });
  }

  const actions: NotebookActions = {
    open: ({ state, repairs, refusal }) =>
      setState({
        link: state,
        ready: true,
        motion: undefined,
        notes: repairs,
        refusal,
        offers: [],
      }),
    edit,
    editDesign: (change, motion) => edit(({ design }) => ({ design: change(design) }), motion),
    editStage: (change, motion) =>
      edit((link) => {
        const stage = change(editedStage(link), link.design.sampleRateHz);
        return { design: withStage(link.design, editedIndex(link), stage) };
      }, motion),
    show: (settings) => look({ settings: { ...getState().link.settings, ...settings } }),
    zoom: (zooms) => look({ zooms: { ...getState().link.zooms, ...zooms } }),
    hover: (hoverHz) => setState({ hoverHz }),
    undo: () => travel('past', 'future'),
    redo: () => travel('future', 'past'),
    reset: () => edit((link) => withViewOf(link, opening)),
    refuse,
    notify: (...notes) => setState({ ...NO_NOTICES, notes }),
    offer: (offer) => setState(({ offers }) => ({ offers: [...offers, offer] })),
    dismiss: () => setState(NO_NOTICES),
  };
  return { store, actions, opening };
}
