// What a person sees of KaTeX's MathML: a row of glyphs. Groups and colours that leave no mark on
// the page leave none here, so {a + b}^2 comes out as a + b², which is how it looks.

export type Glyph =
  | { kind: 'number'; text: string; value: number; lastDigit: number }
  | { kind: 'name' | 'sign' | 'space'; text: string }
  | { kind: 'raised' | 'lowered' | 'root'; text: string; inner: Glyph[] }
  | { kind: 'fraction'; text: string; inner: Glyph[]; below: Glyph[] };

interface Element {
  tag: string;
  text: string;
  children: Element[];
}

const ENTITIES = { '&lt;': '<', '&gt;': '>', '&amp;': '&', '&#x27;': "'" };
// A bullet only marks where a line starts.
const LOOKALIKES = { '∙': ' ', '−': '-', '⋅': '·', '×': '·', '∗': '*', '∣': '|', '′': "'" };

function parseXml(xml: string): Element {
  const open: Element[] = [{ tag: '', text: '', children: [] }];
  for (const [, closes, tag, attributes, text] of xml.matchAll(/<(\/?)(\w+)([^>]*)>|([^<]+)/g)) {
    const parent = open.at(-1);
    if (text) parent.text += text.replace(/&[^;]+;/g, (entity) => ENTITIES[entity]);
    else if (closes) open.pop();
    else {
      const element = { tag, text: '', children: [] };
      parent.children.push(element);
      if (!attributes.endsWith('/')) open.push(element);
    }
  }
  return open[0];
}

export const textOf = (glyphs: Glyph[]): string => glyphs.map(({ text }) => text).join('');

const sign = (text: string): Glyph => ({ kind: 'sign', text });

/** `lastDigit` is what a decimal's last place is worth. A whole number is exact. */
function numeral(text: string): Glyph {
  const [, decimals, exponent = 0] = /^\d+(?:\.(\d+))?(?:e(.+))?$/.exec(text);
  const lastDigit = decimals ? 10 ** (Number(exponent) - decimals.length) : 0;
  return { kind: 'number', text, value: Number(text), lastDigit };
}

function glyphsOfText(raw: string): Glyph[] {
  // U+2061 is the invisible "apply" after the name of a function.
  const text = [...raw.replaceAll('\u2061', '')].map((each) => LOOKALIKES[each] ?? each).join('');
  if (/^\s+$/.test(text)) return [{ kind: 'space', text: ' ' }];
  return [...text.matchAll(/(\d+(?:\.\d+)?(?:e-?\d+)?)|(\p{L}+(?:\s\p{L}+)*)|\S/gu)].map(
    ([all, digits, letters]) => {
      if (digits) return numeral(digits);
      return letters ? { kind: 'name', text: letters.replace(/\s/g, ' ') } : sign(all);
    },
  );
}

function script(kind: 'raised' | 'lowered', element: Element): Glyph {
  const inner = glyphsOfElement(element);
  return { kind, text: (kind === 'raised' ? '^' : '_') + textOf(inner), inner };
}

/** A row with nothing in its first column carries on from the row above. */
const glyphsOfTable = ({ children: rows }: Element): Glyph[] =>
  rows.flatMap(({ children: cells }) => {
    const [first, ...rest] = cells.map(glyphsOfElement);
    return [...(first.length > 0 ? [sign(',')] : []), ...first, ...rest.flat()];
  });

function glyphsOfElement(element: Element): Glyph[] {
  const { tag, children, text } = element;
  const [first, second, third] = children;
  switch (tag) {
    case 'annotation':
      return [];
    case 'mspace':
      return [{ kind: 'space', text: ' ' }];
    case 'mtable':
      return glyphsOfTable(element);
    case 'msup':
      return [...glyphsOfElement(first), script('raised', second)];
    case 'msub':
      return [...glyphsOfElement(first), script('lowered', second)];
    case 'msubsup':
      return [...glyphsOfElement(first), script('lowered', second), script('raised', third)];
    case 'mover':
      return [{ kind: 'name', text: textOf(children.flatMap(glyphsOfElement)) }];
    case 'msqrt': {
      const inner = children.flatMap(glyphsOfElement);
      return [{ kind: 'root', text: `√(${textOf(inner)})`, inner }];
    }
    case 'mfrac': {
      const [inner, below] = children.map(glyphsOfElement);
      return [{ kind: 'fraction', text: `(${textOf(inner)})/(${textOf(below)})`, inner, below }];
    }
  }
  if (!/^(|math|semantics|mrow|mstyle|mpadded|mtd|mi|mn|mo|mtext)$/.test(tag))
    throw new Error(`The reader of TeX does not know <${tag}>.`);
  if (children.length === 0) return glyphsOfText(text);
  return children.flatMap(glyphsOfElement);
}

/** The glyphs of the formula in some of KaTeX's output. */
export const glyphsOf = (html: string): Glyph[] =>
  glyphsOfElement(parseXml(/<math[^]*<\/math>/.exec(html)[0]));
