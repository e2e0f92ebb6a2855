// Our own sentences as plain ASCII for pdflatex.
import { toAscii } from '../header';

const GREEK: Readonly<Record<string, string>> = {
  α: 'alpha',
  β: 'beta',
  θ: 'theta',
  π: 'pi',
  ω: 'omega',
  Ω: 'Omega',
};

const SIGNS: Readonly<Record<string, string>> = {
  '−': '$-$',
  '±': '$\\pm$',
  '×': '$\\times$',
  '·': '$\\cdot$',
  '→': '$\\to$',
  '∞': '$\\infty$',
  '°': '$^\\circ$',
  '′': "$'$",
  '–': '--',
  '—': '---',
  '“': '``',
  '”': "''",
  '\u00a0': '~',
  ...Object.fromEntries([...'%&#_'].map((sign) => [sign, `\\${sign}`])),
  ...Object.fromEntries(Object.entries(GREEK).map(([letter, name]) => [letter, `$\\${name}$`])),
};

const WITH_SCRIPT = /(\p{L}?)(?:([₀-₉]+)|([⁻⁰¹²³⁴-⁹]+))/gu;

function wordsToTex(text: string): string {
  const parts = text.split(WITH_SCRIPT);
  let tex = '';
  // Splitting gives plain text, and then the three groups of a match, in turn.
  for (let index = 0; index < parts.length; index += 4) {
    const [plain, base, below, above] = parts.slice(index, index + 4);
    tex += [...plain].map((character) => SIGNS[character] ?? toAscii(character)).join('');
    if (base === undefined) continue;
    const letter = GREEK[base] ? `\\${GREEK[base]}` : toAscii(base);
    tex += `$${letter}${below ? '_' : '^'}{${toAscii(below ?? above)}}$`;
  }
  return tex;
}

/** Colour and highlights belong to the page. What is left is a plain TeX group. */
export const withoutClasses = (tex: string): string => tex.replace(/\\htmlClass\{[^{}]*\}/g, '');

/** Whatever stands between dollar signs is TeX already. */
export const proseToTex = (text: string): string =>
  text
    .split(/(\$[^$]+\$)/)
    .map((part, index) => (index % 2 === 1 ? withoutClasses(part) : wordsToTex(part)))
    .join('');
