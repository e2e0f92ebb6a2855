import { describe, expect, test } from 'vitest';
import { gainDb } from '../analysis/response';
import { filterOf } from '../design/design';
import { readFormula } from '../expression/read-formula';
import { WHOLE_DESIGN_KEYS } from './design-keys';
import { openingState, readLink, writeLink } from './link';
import { parseQuery } from './query';
import { FROZEN_DESIGN, FROZEN_SETTINGS, PAGE_EXAMPLE, RELEASED_LINKS } from './released-links';
import { SETTING_KEYS, SETTINGS } from './settings';
import { STAGE_KEYS } from './stage-keys';

const OPENING = openingState(PAGE_EXAMPLE);
const read = (query) => readLink(query, OPENING, readFormula);

function expectDesign(actual, { gainsDb, stages, ...whole }) {
  expect(actual).toMatchObject({
    ...FROZEN_DESIGN,
    ...whole,
    stages: stages.map((stage) => ({ bypassed: false, ...stage })),
  });
  for (const [hz, db] of Object.entries(gainsDb))
    expect(gainDb(filterOf(actual), Number(hz)), `${hz} Hz`).toBeCloseTo(db, 5);
}

test.each(RELEASED_LINKS.map((row) => [row.link, row]))(
  '“%s” opens as released, and survives being written',
  (link, { design, held, settings, zooms = {}, notice, written }) => {
    const { state, repairs } = read(link);
    expect(repairs).toEqual(notice ? [expect.stringMatching(notice)] : []);
    if (design) expectDesign(state.design, design);
    else expect(state.design).toEqual(OPENING.design);
    if (held) expectDesign(state.held, held);
    else expect(state.held).toBeUndefined();
    expect(state.settings).toEqual({ ...FROZEN_SETTINGS, ...settings });
    expect(state.zooms).toEqual(zooms);

    if (written) expect(writeLink(state)).toBe(written);
    expect(read(writeLink(state))).toEqual({ state, repairs: [] });
  },
);

describe('the list in released-links.ts has', () => {
  const pairs = RELEASED_LINKS.flatMap(({ link }) => parseQuery(link));
  const missing = (wanted, present) => wanted.filter((item) => !present.includes(item));

  /** A key that is a choice lists its values when it is given none of them. */
  const choicesOf = (key) =>
    /is not one of (.+)\. Using/
      .exec(read(`${key}=?&type=analog`).repairs.at(-1))?.[1]
      .split(', ') ?? [];

  test('a link for every key', () => {
    const keys = pairs.map(([key]) => key);
    expect(missing([...WHOLE_DESIGN_KEYS, ...STAGE_KEYS, ...SETTING_KEYS], keys)).toEqual([]);
  });

  test('a link for every key of a later stage', () => {
    const keys = pairs.map(([key]) => /^(\w+)\.\d+$/.exec(key)?.[1]);
    expect(missing(STAGE_KEYS, keys)).toEqual([]);
  });

  test('a frozen default for every setting, and a link that leaves it', () => {
    expect(Object.keys(FROZEN_SETTINGS).toSorted()).toEqual(SETTING_KEYS.toSorted());
    const moved = RELEASED_LINKS.flatMap(({ settings = {} }) =>
      Object.keys(settings).filter((key) => `${settings[key]}` !== `${FROZEN_SETTINGS[key]}`),
    );
    expect(missing(SETTING_KEYS, moved)).toEqual([]);
  });

  test('a link for every value of every choice', () => {
    const notSwitches = SETTING_KEYS.filter((key) => typeof SETTINGS[key].fallback !== 'boolean');
    const wanted = ['type', 'arith', 'sunit', 'method', ...notSwitches].flatMap((key) =>
      choicesOf(key).map((value) => `${key}=${value}`),
    );
    expect(wanted).toEqual(expect.arrayContaining(['type=custom', 'sunit=rad', 'step=pair']));
    const given = pairs.map((pair) => pair.join('='));
    expect(missing(wanted, given)).toEqual([]);
  });
});
