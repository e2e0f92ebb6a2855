// Typesets a working in the browser. KaTeX is slow, so it runs only for a form that it has not
// seen: while a slider moves, the form stays and only the numbers in its slots change.
import { NumberPrinter } from '../numbers';
import type { Equation } from '../slots';
import { typesetProse, typesetSlots } from '../typeset';
import type { Line } from './board';
import type { Look } from './measure';
import { printLines } from './print';

const MAX_REMEMBERED = 60;

const remembered = new Map<string, string>();

function htmlOf(text: string, typeset: () => string): string {
  const html = remembered.get(text) ?? typeset();
  // A Map keeps its order, so the first key is the one that was used longest ago.
  remembered.delete(text);
  remembered.set(text, html);
  if (remembered.size > MAX_REMEMBERED) remembered.delete([...remembered.keys()][0]);
  return html;
}

export function typesetWorked(lines: readonly Line[], look: Look): Equation {
  const printer = new NumberPrinter();
  const tex = printLines(lines, printer, look);
  return { html: htmlOf(tex, () => typesetSlots(tex, printer.slots)), slots: printer.slots };
}

export const typesetReason = (reason: string): string => htmlOf(reason, () => typesetProse(reason));
