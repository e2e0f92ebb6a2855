// A reader's own names. `ω0`, `ω₀`, `omega_0` and `\omega_{0}` are four spellings of one.

const GREEK = new Map(
  `αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta κkappa λlambda μmu νnu ξxi ρrho σsigma
   τtau φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΣSigma ΦPhi ΨPsi ΩOmega`
    .split(/\s+/)
    .map((entry) => [entry[0], entry.slice(1)]),
);

const GREEK_NAME = new RegExp(`^(${[...GREEK.values()].join('|')})`);

/** In plain letters, digits and underscores, as a program would spell it. */
export const asciiName = (name: string): string =>
  name
    .normalize('NFKC')
    .replace(
      /[^\w]/gu,
      (character) => GREEK.get(character) ?? (/[\\{}]/.test(character) ? '' : '?'),
    );

/** The same for every spelling of a name. */
export const nameKey = (name: string): string => asciiName(name).replaceAll('_', '');

export const isSpellable = (name: string): boolean => /^[a-z]\w*$/i.test(asciiName(name));

/** A letter and its subscript: `Kp` is K and p, and `zeta1` is ζ and 1. A word stays whole. */
export function nameParts(name: string): [letter: string, subscript: string] {
  const ascii = asciiName(name);
  const [head] = GREEK_NAME.exec(ascii) ??
    /^(?:[a-z]{4,}|[A-Z]{2,}|[A-Z][a-z]{3,}|.)/.exec(ascii) ?? [''];
  const letter = [...GREEK.keys()].find((candidate) => GREEK.get(candidate) === head);
  return [letter ?? head, ascii.slice(head.length).replaceAll('_', '')];
}

/** It is built from plain letters and digits alone, so nothing that a reader typed is taken as TeX. */
export function nameTex(name: string): string {
  const [letter, subscript] = nameParts(name);
  const greek = GREEK.get(letter);
  const head = greek ? `\\${greek}` : letter.length > 1 ? `\\mathit{${letter}}` : letter;
  return subscript ? `${head}_{${subscript}}` : head;
}
