// The book's own derivations are typeset at build time, so that KaTeX is not needed to read them.
import { renderTex } from '../expression/render';
import { layOut, type Show } from './layout';
import { FIRST_PLACEHOLDER, NumberPrinter } from './numbers';
import type { Equation, Slot } from './slots';
import type { Step } from './step';

export interface TypesetStep extends Readonly<Record<Show, Equation>> {
  readonly id: Step['id'];
  readonly title: string;
  readonly reasonHtml: string;
}

/** Puts comments around the element that opens at `start`, so that a search can cut it out. */
function fence(html: string, start: number, index: number): string {
  let depth = 0;
  for (const tag of html.slice(start).matchAll(/<(\/?)(?:span|mrow)\b[^>]*>/g)) {
    depth += tag[1] ? -1 : 1;
    if (depth > 0) continue;
    const end = start + tag.index + tag[0].length;
    return `${html.slice(0, start)}<!--${index}-->${html.slice(start, end)}<!--/${index}-->${html.slice(end)}`;
  }
  throw new Error('KaTeX left an element open.');
}

function fenceTerm(html: string, index: number): string {
  const pictured = html.indexOf(`<span class="enclosing" data-term="${index}"`);
  if (pictured < 0) return html;
  const spoken = html.lastIndexOf('<mrow>', html.indexOf(`<mn data-slot="${index}"`));
  return fence(fence(html, pictured, index), spoken, index);
}

/** Typesets TeX that a NumberPrinter made, and empties its slots. */
export function typesetSlots(tex: string, slots: readonly Slot[]): string {
  if (slots.length === 0) return renderTex(tex);
  const indexOf = (placeholder: string): number => Number(placeholder) - FIRST_PLACEHOLDER;
  const classOf = ({ role, earlier }: Slot): string => (earlier?.length === 0 ? 'first' : role);
  const html = renderTex(tex)
    // The TeX source that KaTeX keeps beside the MathML would hold the placeholders for ever.
    .replace(/<annotation [^]*<\/annotation>/, '')
    .replace(/<mn>(\d{8})<\/mn>/g, (number, placeholder) =>
      slots[indexOf(placeholder)] ? `<mn data-slot="${indexOf(placeholder)}"></mn>` : number,
    )
    .replace(
      /<span class="[^"]*" data-slot="(\d+)"><span class="mord[^"]*">\d+<\/span>/g,
      (_slot, index) => `<span data-slot="${index}" class="slot slot-${classOf(slots[index])}">`,
    );
  return slots.reduce(
    (all, { role }, index) => (role === 'term' ? fenceTerm(all, index) : all),
    html,
  );
}

export function typesetLines(
  lines: readonly (readonly [line: string, show: Show])[],
  rowWidth?: number,
): Equation {
  const printer = new NumberPrinter();
  const tex = layOut(lines, printer, rowWidth);
  return { html: typesetSlots(tex, printer.slots), slots: printer.slots };
}

export const typesetProse = (text: string): string =>
  text.replace(/\$([^$]+)\$/g, (_match, tex) => renderTex(tex, false));

export function typesetStep({ id, title, reason, lines, alsoNumbers }: Step): TypesetStep {
  const shown = (show: Show): [string, Show][] => lines.map((line) => [line, show]);
  return {
    id,
    title,
    reasonHtml: typesetProse(reason),
    symbols: typesetLines([
      ...shown('symbols'),
      ...(alsoNumbers ? shown('numbers').slice(-1) : []),
    ]),
    numbers: typesetLines(shown('numbers')),
  };
}
