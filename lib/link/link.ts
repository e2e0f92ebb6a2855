import type { Design } from '../design/design';
import { withStage } from '../design/edit';
import { rawSectionsOf } from '../design/kinds';
import type { Stage } from '../design/stage';
import type { FormulaReader } from '../expression/formula';
import { attempt, InputError } from '../input-error';
import type { Range } from '../math/scalar';
import { designFrom, readDesign, writeDesign } from './design-keys';
import { KeyReader } from './key-reader';
import { formatQuery, parseQuery, type Pair } from './query';
import { readRange } from './setting-kinds';
import { DEFAULT_SETTINGS, SETTING_KEYS, SETTINGS, type Settings } from './settings';
import { patchStage } from './stage-keys';

const FORMAT_VERSION = 1;
const MAX_QUERY_LENGTH = 16 * 1024;
const HOLD = 'hold.';
const FORMULA_KEY = /^(hold\.)?hs(\.\d+)?$/;
const ZOOM_KEY = /^[a-z][a-z-]*\.[xy]range$/;

/** Zoomed axes, by keys such as `bode.xrange`. */
export type Zooms = Readonly<Record<string, Range | undefined>>;

/** All that a link says, which is all that a page shows. */
export interface LinkState {
  readonly design: Design;
  /** A second design, kept for comparison. */
  readonly held?: Design;
  readonly settings: Settings;
  readonly zooms: Zooms;
}

export interface LinkReading {
  readonly state: LinkState;
  /** One sentence for each key that could not be used as it stood. */
  readonly repairs: readonly string[];
  /** Why the link as a whole was not read. */
  readonly refusal?: string;
}

export const plainState = (design: Design): LinkState => ({
  design,
  held: undefined,
  settings: DEFAULT_SETTINGS,
  zooms: {},
});

/** Whether reading this link takes the formula reader. */
export const hasFormula = (query: string): boolean =>
  query.length <= MAX_QUERY_LENGTH && parseQuery(query).some(([key]) => FORMULA_KEY.test(key));

/** The same link with each refused formula mended, if one of them can be. */
export function mendFormulas(query: string, readFormula: FormulaReader): InputError['mend'] {
  let label: string | undefined;
  const pairs = parseQuery(query).map(([key, text]): Pair => {
    const refusal = FORMULA_KEY.test(key) && attempt(() => readFormula(text));
    const mend = refusal instanceof InputError ? refusal.mend : undefined;
    label ??= mend?.label;
    return [key, mend?.text ?? text];
  });
  return label === undefined ? undefined : { label, text: formatQuery(pairs) };
}

function readSettings(keys: KeyReader, start: Settings, { sampleRateHz }: Design): Settings {
  const entries = keys
    .present(SETTING_KEYS)
    .map((key) => [
      key,
      keys.read<unknown>(
        key,
        (text) => SETTINGS[key].read(text, sampleRateHz),
        start[key],
        String(start[key] ?? '') || 'none',
      ),
    ]);
  return { ...start, ...Object.fromEntries(entries) };
}

function readZooms(pairs: readonly Pair[], keys: KeyReader): Zooms {
  const names = new Set(pairs.map(([key]) => key).filter((key) => ZOOM_KEY.test(key)));
  return Object.fromEntries(
    [...names].map((key) => [
      key,
      keys.read<Range | undefined>(key, readRange, undefined, 'no zoom'),
    ]),
  );
}

function readVersion(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InputError('The format version must be a whole number.');
  return Number(text);
}

/** The one way in for any link, however damaged. It keeps every key that is good, and never throws. */
export function readLink(
  query: string,
  opening: LinkState,
  readFormula?: FormulaReader,
): LinkReading {
  if (query.replace(/^\?/, '').length > MAX_QUERY_LENGTH) {
    return {
      state: opening,
      repairs: [],
      refusal:
        'This link is longer than the limit of 16 kB, so it was not read. The page shows its own example.',
    };
  }
  const pairs = parseQuery(query);
  const keys = new KeyReader(pairs);
  const version = keys.read('v', readVersion, FORMAT_VERSION);
  if (version > FORMAT_VERSION) {
    keys.repairs.push(
      `This link is in a newer format (v=${version}) than this copy of the notebook knows, so some of it may be missing or misread.`,
    );
  }
  const design = readDesign(pairs, '', keys.repairs, readFormula);
  const held = readDesign(pairs, HOLD, keys.repairs, readFormula);
  // A link that spells out its design means the frozen defaults by what it leaves out.
  const start = design ? plainState(design) : opening;
  const state = {
    design: start.design,
    held: held ?? start.held,
    settings: readSettings(keys, start.settings, start.design),
    zooms: { ...start.zooms, ...readZooms(pairs, keys) },
  };
  return { state, repairs: keys.repairs };
}

/** A page's own example. We wrote that link, so any fault in it is a bug. */
export function openingState(query: string): LinkState {
  const { state, repairs } = readLink(query, plainState(designFrom(query)));
  if (repairs.length > 0) throw new Error(`Bad opening link “${query}”. ${repairs.join(' ')}`);
  return state;
}

export function writeLink({ design, held, settings, zooms }: LinkState): string {
  const changed = SETTING_KEYS.filter(
    (key) => String(settings[key]) !== String(DEFAULT_SETTINGS[key]),
  );
  return formatQuery([
    ...writeDesign(design),
    ...(held ? writeDesign(held, HOLD) : []),
    ...changed.map((key): Pair => [key, String(settings[key])]),
    ...Object.entries(zooms).flatMap(([key, range]): Pair[] =>
      range ? [[key, String(range)]] : [],
    ),
  ]);
}

/** The index of the stage that the controls edit. */
export const editedIndex = ({ design, settings }: LinkState): number =>
  Math.min(settings['edit.stage'], design.stages.length) - 1;

export const editedStage = (link: LinkState): Stage => link.design.stages[editedIndex(link)];

/** Which section of the edited stage the equations show. */
export function sectionIndex(link: LinkState): number {
  const count = rawSectionsOf(editedStage(link), link.design.sampleRateHz).length;
  return Math.min(link.settings['edit.section'], count) - 1;
}

/** Undo and Reset change what is shown. They neither start, end nor move a presentation. */
export function withViewOf(
  { settings: { view, fig, step } }: LinkState,
  link: LinkState,
): LinkState {
  return { ...link, settings: { ...link.settings, view, fig, ...(view && { step }) } };
}

/**
 * Follows a link in prose. With `fs` it is a whole design, and replaces the present one and its
 * zoom; without, its keys change the stage being edited. Settings that it does not name stay.
 */
export function patchState(
  state: LinkState,
  query: string,
  readFormula?: FormulaReader,
): LinkState {
  const pairs = parseQuery(query);
  const keys = new KeyReader(pairs);
  const read = (prefix: string): Design | undefined =>
    readDesign(pairs, prefix, keys.repairs, readFormula);
  const whole = keys.present(['fs']).length > 0 ? read('') : undefined;
  const source = { keys, sampleRateHz: state.design.sampleRateHz, readFormula };
  const next = {
    design:
      whole ?? withStage(state.design, editedIndex(state), patchStage(editedStage(state), source)),
    held: read(HOLD) ?? (whole ? undefined : state.held),
    settings: readSettings(keys, state.settings, whole ?? state.design),
    zooms: { ...(whole ? {} : state.zooms), ...readZooms(pairs, keys) },
  };
  if (keys.repairs.length > 0) throw new InputError(keys.repairs.join(' '));
  return next;
}
