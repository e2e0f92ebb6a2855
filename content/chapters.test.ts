import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkDesignExercise, checkNumberExercise } from '@/lib/lesson/exercise';
import { readProgress, writeProgress } from '@/lib/lesson/progress';
import { readFormula } from '@/lib/expression/read-formula';
import { openingState, patchState } from '@/lib/link/link';

import { loadChapters } from './chapters';

const chapters = await loadChapters();
const faults = (exercise, query) =>
  checkDesignExercise(exercise, patchState(openingState('fs=1'), query, readFormula)).filter(
    ({ met }) => !met,
  );

describe.each(chapters)('$slug', ({ slug, opening, exercises }) => {
  test('has only sound links in its prose', () => {
    const text = readFileSync(`content/${slug}/text.mdx`, 'utf8');
    for (const [, query] of text.matchAll(/ link="([^"]+)"/g)) {
      expect(() => patchState(openingState(opening), query, readFormula), query).not.toThrow();
    }
  });

  test('has at least two exercises, each in the text with a hint and a solution', () => {
    const text = readFileSync(`content/${slug}/text.mdx`, 'utf8');
    expect(Object.keys(exercises).length).toBeGreaterThanOrEqual(2);
    for (const name of Object.keys(exercises)) {
      const [cell] = new RegExp(`<Exercise of=\\{exercises\\.${name}\\}[^]*?</Exercise>`).exec(
        text,
      ) ?? [''];
      expect(cell, name).toMatch(/<Hint>[^]*<Solution>/);
    }
  });

  test.each(Object.values(exercises))(
    '$id passes with its solution, and not as it opens',
    (exercise) => {
      if ('start' in exercise) {
        expect(faults(exercise, exercise.solution)).toEqual([]);
        expect(faults(exercise, exercise.start)).not.toEqual([]);
        expect(faults(exercise, opening)).not.toEqual([]);
      } else {
        expect(checkNumberExercise(exercise, String(exercise.answer)).met).toBe(true);
        expect(checkNumberExercise(exercise, '').met).toBe(false);
        for (const { value, remark } of exercise.slips ?? []) {
          expect(checkNumberExercise(exercise, String(value))).toEqual({
            met: false,
            text: expect.stringContaining(remark),
          });
        }
      }
    },
  );
});

test('no two exercises share an id', () => {
  const ids = chapters.flatMap(({ exerciseIds }) => exerciseIds);
  expect(new Set(ids).size).toBe(ids.length);
});

test('stored progress reads back, and damaged progress reads as none', () => {
  expect(readProgress('{"solved":["cookbook-ghost"]}')).toEqual(['cookbook-ghost']);
  expect(readProgress(writeProgress(['a', 'a', 'b']))).toEqual(['a', 'b']);
  for (const damaged of [null, '', '{', 'null', '7', '{"solved":7}', '{"solved":[7]}'])
    expect(readProgress(damaged)).toEqual([]);
});
