import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openingState, readLink } from '@/lib/link/link';
import { CHAPTER_SLUGS } from './chapters';

/** Slides and frames name these in their links, so none is ever renamed or removed. */
const RELEASED_FIGURES = {
  biquad: ['stepper', 'response', 'forms', 'roots', 'distances', 'stability'],
  prototypes: ['resonance', 'damping', 'numerators', 'peaking', 'shelves'],
  'bilinear-transform': ['trapezoids', 'map', 'prewarp', 'bandwidth', 'typed'],
  methods: [
    'pole',
    'matched',
    'impulse',
    'copies',
    'staircase',
    'hold',
    'all',
    'lead',
    'pid',
    'filtered',
    'code',
  ],
  cookbook: ['derivation', 'shared-poles', 'width', 'slope', 'wire'],
  notch: ['worked', 'roots', 'meter', 'edges', 'phase', 'ringing', 'iirnotch', 'code'],
  butterworth: ['puzzle', 'chain', 'versus', 'expanded'],
  specification: ['gap', 'ellipse', 'zeros', 'squeeze', 'pulse', 'fir'],
  structures: ['direct', 'others', 'outputs', 'agreement', 'levels', 'float32', 'retuning'],
  quantization: ['word', 'null', 'grid', 'simulator', 'bits'],
  hum: ['recording', 'shape', 'both-ways', 'own'],
  'control-loop': ['scream', 'margins', 'lead', 'drift'],
  'adaptive-notch': ['lost', 'zeros', 'rules', 'memory', 'own'],
};

const figuresOf = (slug) =>
  [...readFileSync(`content/${slug}/text.mdx`, 'utf8').matchAll(/<Figure id="([^"]+)"/g)].map(
    ([, id]) => id,
  );

test.each(Object.entries(RELEASED_FIGURES))('%s keeps its released figures', (slug, ids) => {
  expect(figuresOf(slug)).toEqual(expect.arrayContaining(ids));
});

test.each(CHAPTER_SLUGS)('every figure of %s has an id of its own that a link can hold', (slug) => {
  const ids = figuresOf(slug);
  expect(new Set(ids).size).toBe(ids.length);
  for (const id of ids) expect(openingState(`fs=1&fig=${id}`).settings.fig).toBe(id);
});

test('the links of the lecture open without a repair, on figures that exist', () => {
  const links = readFileSync('docs/teaching.md', 'utf8').match(/http:[^)]*\/learn\/[^)]*/g);
  expect(links.length).toBeGreaterThan(5);
  for (const { pathname, search } of links.map((link) => new URL(link))) {
    const { state, repairs } = readLink(search, openingState('fs=1'));
    expect(repairs, search).toEqual([]);
    expect([undefined, ...figuresOf(pathname.split('/')[2])]).toContain(state.settings.fig);
  }
});
