// Small helpers for putting the text of a formula together.

/** Joins terms, leaves out those that are 0, and turns `+ -` into `-`. */
export const writeSum = (terms: readonly string[]): string =>
  terms
    .filter((term) => term !== '0')
    .join(' + ')
    .replaceAll('+ -', '- ') || '0';

const isSum = (text: string): boolean => {
  const flat = text.replace(/\([^()]*\)/g, 'x');
  return flat === text ? / [+-] /.test(text) : isSum(flat);
};

export const asFactor = (text: string): string => (isSum(text) ? `(${text})` : text);

export function writeProduct(coefficient: string, factor: string): string {
  if (coefficient === '0' || factor === '0') return '0';
  if (factor === '1') return coefficient;
  return coefficient === '1' ? factor : `${asFactor(coefficient)}*${factor}`;
}

export const DELAYS = ['1', 'z^-1', 'z^-2'];

/** A polynomial in z⁻¹. Its constant term keeps its brackets, so that it reads as a coefficient. */
export const writeInDelays = (coefficients: readonly string[]): string =>
  writeSum(
    coefficients.map((coefficient, index) => writeProduct(asFactor(coefficient), DELAYS[index])),
  );
