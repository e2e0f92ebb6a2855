// The lines of a step, laid out as on the page, with the reader's numbers written in.
import { layOut, parseLine, type Show } from '../../derivation/layout';
import { isLive, NumberPrinter } from '../../derivation/numbers';
import type { Numbers } from '../../derivation/scope';
import { isLeftOut, slotText, type Slot } from '../../derivation/slots';
import type { Step } from '../../derivation/step';
import type { Line } from '../../derivation/working/board';
import { printLines } from '../../derivation/working/print';
import { evaluate, symbolsIn, type Expression } from '../../expression/expression';
import { toTex } from '../../expression/tex';
import { toAscii } from '../header';
import { withoutClasses } from './prose';

/** About how many ems fit on a slide. */
const ROW_WIDTH = 32;
/** Stands for a result that has no value, until it is taken out together with its equals sign. */
const NO_VALUE = '\\novalue';
const EQUALS_NO_VALUE = / (?:\\\\\[[^\]]*\] &)?= \\novalue/g;

class ValuePrinter extends NumberPrinter {
  constructor(
    private readonly numbers: Numbers,
    private readonly digits?: number,
  ) {
    super();
  }

  override slot(value: Expression, role: Slot['role'], neighbours = {}): string {
    if (!Number.isFinite(evaluate(value, this.numbers).re)) {
      if (role === 'alone') return NO_VALUE;
      return `${role === 'term' ? ' + ' : ''}\\left(${toTex(value)}\\right)`;
    }
    const slot = { value, role, ...neighbours };
    const { base, exponent, end } = slotText(slot, this.numbers, this.digits);
    const digits = toAscii(base.replace('×', ' \\times '));
    const tex = `${digits}${exponent && `^{${toAscii(exponent)}}`}${end}`;
    // As on the page, \mathord is what gets a number its dot after another factor.
    if (role === 'factor') return `\\mathord{${tex}}`;
    return role === 'term' ? ` ${tex}` : tex;
  }

  protected override multiple(slot: Slot, rest: string): string {
    return isLeftOut(slot, this.numbers) ? '' : this.slot(slot.value, slot.role, slot) + rest;
  }
}

function hasEveryValue(line: string, numbers: Numbers): boolean {
  const names = parseLine(line).flatMap(symbolsIn);
  return names.every((name) => !isLive({ kind: 'symbol', name }) || name in numbers);
}

/** Without the page's colours, and with each row on a line of its own. */
const forFile = (tex: string): string =>
  withoutClasses(tex)
    .replace(/\\begin\{aligned\}|\\\\\[[^\]]*\]/g, '$&\n')
    .replace(/\\end\{aligned\}$/, '\n$&')
    .replace(/\n +/g, '\n');

export function stepToTex({ lines, alsoNumbers }: Step, numbers: Numbers, digits?: number): string {
  const repeated = alsoNumbers
    ? lines.slice(-1).filter((line) => hasEveryValue(line, numbers))
    : [];
  const shown = [
    ...lines.map((line): [string, Show] => [line, 'symbols']),
    ...repeated.map((line): [string, Show] => [line, 'numbers']),
  ];
  const tex = layOut(shown, new ValuePrinter(numbers, digits), ROW_WIDTH);
  return forFile(tex.replace(EQUALS_NO_VALUE, ''));
}

export const workedToTex = (lines: readonly Line[], digits: number): string =>
  forFile(printLines(lines, new ValuePrinter({}, digits), { rowWidth: ROW_WIDTH, digits }));
