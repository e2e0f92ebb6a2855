// A reader's names and formulas, as code. Only letters, digits and our own operators get through.
import { builtIn } from '../../expression/constants';
import { evaluateReal, type Expression, type Operator } from '../../expression/expression';
import { asciiName } from '../../expression/names';

/** Words that either language keeps for itself, or that a script still needs after the names are set. */
export const RESERVED_WORDS = new Set(
  `and as assert async await break case catch class classdef continue def del do elif else elseif
  end endif endfor endwhile endfunction endswitch except finally for from function global if import in
  is lambda nonlocal not or otherwise parfor pass persistent raise return spmd switch try until while
  with yield False None True
  fs sos preamp_db gain_db unchanged numerator denominator np plt signal linalg
  factors sections matched sampled analog notch lowpass highpass bandpass allpass peaking lowshelf highshelf
  all angle any arccos arccosh arcsin arcsinh arctan arctanh axis ceil cell2mat cellfun compan complex conj
  conv diag diff disp eig ellipke exist expm expm1 eye factorial figure filter find float fprintf
  fzero imag integral isempty isequal len linspace logspace max min mod nnz numel ones plot poly polyval print
  prod range real reshape roots semilogx size sort subplot sum title unique unwrap xlabel ylabel
  zeros zip available_graphics_toolkits`.split(/\s+/),
);

/** `taken` holds the names that this stage's own parameters have. */
export function codeName(name: string, taken: readonly string[]): string {
  const ascii = asciiName(name);
  const isFunction = 'call' in (builtIn(ascii) ?? {});
  return isFunction || RESERVED_WORDS.has(ascii) || taken.includes(ascii) ? `${ascii}_` : ascii;
}

const STRENGTHS: Readonly<Record<Operator, number>> = { '+': 1, '-': 1, '*': 2, '/': 2, '^': 3 };

/** With ^ for a power. Brackets follow from the tree, since the reader may have left them out. */
export function toCode(node: Expression, nameOf: (name: string) => string, strength = 0): string {
  const within = (own: number, text: string): string => (own < strength ? `(${text})` : text);
  switch (node.kind) {
    case 'number':
      return within(node.value < 0 ? 1 : 4, String(node.value).replace(/^\d{16,}$/, '$&.0'));
    case 'symbol':
      return node.name === 'pi' ? 'pi' : nameOf(node.name);
    case 'call':
      return `${node.name === 'ln' ? 'log' : node.name}(${toCode(node.inner, nameOf)})`;
    case 'negate':
      return within(1, `-${toCode(node.inner, nameOf, 2)}`);
    case 'binary': {
      const { operator, left, right } = node;
      // NumPy cannot take the whole number that Python would make of 10^20.
      if (operator === '^' && evaluateReal(node) > 1e15 && evaluateReal(node) < Infinity)
        return evaluateReal(node).toExponential();
      const own = STRENGTHS[operator];
      const sides = [toCode(left, nameOf, own === 3 ? 4 : own), toCode(right, nameOf, own + 1)];
      return within(own, sides.join(own === 1 ? ` ${operator} ` : operator));
    }
    default:
      return toCode(node.inner, nameOf, strength);
  }
}
