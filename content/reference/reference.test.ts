import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { DERIVATIONS } from '@/lib/derivation/derivations';
import { FORMS } from '@/lib/derivation/forms';
import { resultOf, resultTex } from '@/lib/derivation/results';
import { WIDTH_FORMS } from '@/lib/derivation/widths';
import { symbolsIn } from '@/lib/expression/expression';
import { symbolTex } from '@/lib/expression/symbols';
import { faultsOf } from '@/tests/support/tex/read';
import { asPrinted } from '@/tests/support/truth/printed';
import { casesFor } from '@/tests/support/truth/truth';
import { CHAPTER_SLUGS } from '../chapters';
import { headingsOf } from '../headings';
import { AFTER, BEFORE, RECIPES } from './formulas';
import { GLOSSARY } from './glossary';
import { SYMBOLS } from './symbols';

const SHARED = [...BEFORE, ...AFTER].flatMap(({ results }) => results);
const formulasOf = ({ prototype, numerator, denominator }) => [
  prototype,
  ...numerator,
  ...denominator,
];
const linesOf = (type) => DERIVATIONS[type].flatMap(({ lines }) => lines);

const faultsIn = (results, fractions, cases) =>
  cases.flatMap(({ truth }) =>
    results.flatMap((result) => faultsOf(resultTex(result, fractions), asPrinted(truth))),
  );

describe('the formulas', () => {
  test.each(RECIPES)('of $type are true as they are printed', (recipe) => {
    for (const fractions of ['stacked', 'slashed'])
      expect(faultsIn(formulasOf(recipe), fractions, casesFor(recipe.type))).toEqual([]);
  });

  test.each(RECIPES)('that all nine share are true of $type as they are printed', ({ type }) => {
    const widths = casesFor('widths');
    const cases = casesFor(type).map(({ truth }, index) => ({
      truth: { ...widths[index].truth, ...truth },
    }));
    expect(faultsIn(SHARED, 'stacked', cases.slice(0, 5))).toEqual([]);
  });

  test.each(RECIPES)('of $type are H(s) and six coefficients from its derivation', (recipe) => {
    const formulas = formulasOf(recipe);
    expect(formulas.flatMap(([left]) => symbolsIn(left)).join(' ')).toBe('Hs b0 b1 b2 a0 a1 a2');
    expect(linesOf(recipe.type).map(resultOf)).toEqual(expect.arrayContaining(formulas));
  });

  test('that all nine share are checked lines too', () => {
    const checked = [...linesOf('peaking'), ...Object.values({ ...FORMS, ...WIDTH_FORMS })];
    expect(checked.map(resultOf)).toEqual(expect.arrayContaining(SHARED));
    expect(SHARED.flatMap(([left]) => symbolsIn(left)).join(' ')).toBe(
      'w0 A alpha alpha Q Q b0n b1n b2n a1n a2n Hz y0',
    );
  });

  test('use no setting or coefficient that the table of symbols leaves out', () => {
    const listed = SYMBOLS.flatMap(({ symbols }) =>
      symbols.flatMap(({ tex }) => tex.split(',\\ ')),
    );
    const used = [...BEFORE.flatMap(({ results }) => results), ...RECIPES.flatMap(formulasOf)]
      .flat()
      .flatMap(symbolsIn);
    expect(used.filter((name) => name !== 'pi' && !listed.includes(symbolTex(name)))).toEqual([]);
  });

  test.each(RECIPES)(
    'of $type link to a heading of the cookbook chapter',
    ({ type, derivationPath }) => {
      const paths = headingsOf('cookbook').map(({ id }) => `/learn/cookbook/?type=${type}#${id}`);
      expect(paths).toContain(derivationPath);
    },
  );
});

describe('the glossary', () => {
  test.each(GLOSSARY)('$term leads to $heading in $chapter', ({ term, chapter, heading }) => {
    expect(CHAPTER_SLUGS).toContain(chapter);
    expect(headingsOf(chapter).map(({ id }) => id)).toContain(heading);
    const text = readFileSync(`content/${chapter}/text.mdx`, 'utf8');
    expect(new RegExp(`\\b${term}s?\\b`, 'i').test(text), 'the chapter uses the term').toBe(true);
  });

  test('is in alphabetical order, with no term twice', () => {
    const terms = GLOSSARY.map(({ term }) => term);
    expect(terms).toEqual([...new Set(terms)].sort(new Intl.Collator('en-GB').compare));
  });
});
