import { expect, test } from 'vitest';
import { CASES } from '@/tests/peers/cases';
import { codeOf } from '@/tests/peers/exported';
import { builtIn } from '../../expression/constants';
import { readFormula } from '../../expression/read-formula';
import { RESERVED_WORDS, toCode } from './names';

test.each([
  ['1/2s', '1/2*s'],
  ['1/s(s+1)', '1/(s*(s + 1))'],
  ['-2^2-(s-1)', '-2^2 - (s - 1)'],
  ['(-2)^2*2^-s', '(-2)^2*2^(-s)'],
  ['2^3^s', '2^(3^s)'],
  ['sqrt(10^20)ln(2)', 'sqrt(1e+20)*log(2)'],
])('%s is written as %s', (text, code) => {
  expect(toCode(readFormula(text).tree, (name) => name)).toBe(code);
});

test.each(['python', 'matlab'])(
  'no name of a reader can hide a function that the %s script calls',
  async (format) => {
    const scripts = await Promise.all(CASES.map((query) => codeOf(format, query)));
    const code = scripts.join('\n').replace(/[#%].*|""".*"""|import .*|disp\(.*/g, '');
    const called = new Set(code.match(/(?<![.\w])[a-z]\w+(?=[(.])/g));
    // What the script assigns by itself, it assigns after the reader's names have been used.
    const isOwn = (name) =>
      new RegExp(
        `^[ ([~,\\w]*\\b${name}\\b[\\]), \\w]* = |^for ${name}|for ${name}|^def (?=\\w+_)${name}`,
        'm',
      ).test(code);
    expect(
      [...called].filter((name) => !RESERVED_WORDS.has(name) && !builtIn(name) && !isOwn(name)),
    ).toEqual([]);
  },
);
