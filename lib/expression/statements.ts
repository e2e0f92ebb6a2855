// Cuts the text of an H(s) into its definitions and its formula.
import { InputError, quote } from '../input-error';
import type { Range } from '../math/scalar';
import { nameKey } from './names';
import { WORD } from './tokens';

export interface Statement {
  /** The left side, where that is a name. */
  readonly name?: string;
  /** The left side is like `G(s)`. */
  readonly takesS: boolean;
  /** What follows the last equals sign. */
  readonly span: Range;
}

export interface Statements {
  /** The text with all that is not mathematics blanked out, so that every place stays the same. */
  readonly source: string;
  readonly definitions: readonly (Statement & { readonly name: string })[];
  readonly formula: Statement;
}

export const FRACTION_BAR = /[-−–—─_]{3,}/;

const NOT_MATHEMATICS = [
  /(?:[%#]|\/\/).*/g,
  // What MATLAB, Octave and python-control print around a transfer function.
  /^[ \t]*(?:>>>?|Continuous-time.*|Transfer function.*|Model Properties|<\w+>:.*|(?:In|Out)puts \(.*)/gm,
  new RegExp(`^[^\\n=:]*[=:](?=[ \\t]*${FRACTION_BAR.source})`, 'gm'),
  /\bs\s*=\s*(?:\w+\.)*(?:tf\(\s*['"]s['"]\s*\)|tf\.s|TransferFunction\.s)|\bsyms s\b/g,
  /\\[[\]()]|\.\.\.|(?<=[)\]}a-z])\.\s*$/g,
];

const SEPARATOR = /(?<!\\);|\n|(?<!\\),(?!\d)|\b(?:where|with|and)\b/g;
const LEFT_SIDE = new RegExp(`^\\s*(${WORD.source})\\s*(\\(\\s*s\\s*\\))?\\s*=`, 'u');

const depthOf = (text: string): number =>
  text.replace(/[^([{]/g, '').length - text.replace(/[^)\]}]/g, '').length;

/** Whether a line break falls in the middle of a statement. */
function goesOn(before: string, after: string): boolean {
  const nextLine = after.trimStart().split('\n')[0];
  if (depthOf(before) > 0 || /[-−–—─_+*/^=]\s*$/.test(before)) return true;
  if (nextLine.includes('=')) return false;
  return !before.includes('=') || /^([+*/^]|- |[-−–—─_]{3})/.test(nextLine);
}

function spansOf(source: string): Range[] {
  const spans: Range[] = [];
  let start = 0;
  for (const { 0: separator, index } of source.matchAll(SEPARATOR)) {
    const before = source.slice(start, index);
    if (separator === ',' && depthOf(before) > 0) continue;
    if (separator === '\n' && goesOn(before, source.slice(index))) continue;
    spans.push([start, index]);
    start = index + separator.length;
  }
  return [...spans, [start, source.length] as const].filter((span) => source.slice(...span).trim());
}

/** Without the space at either end. */
export function trimSpan(source: string, [start, end]: Range): Range {
  const text = source.slice(start, end);
  return [
    end - text.trimStart().length,
    Math.max(start + text.trimEnd().length, end - text.trimStart().length),
  ];
}

function statementAt(source: string, [start, end]: Range): Statement {
  const text = source.slice(start, end);
  const [, name, argument] = LEFT_SIDE.exec(text) ?? [];
  const span = trimSpan(source, [start + text.lastIndexOf('=') + 1, end]);
  return { name, takesS: argument !== undefined, span };
}

/** The statement with no name. If all have one, the last that looks like a result. */
function formulaAmong(statements: readonly Statement[], source: string): Statement {
  const textOf = ({ span }: Statement): string => source.slice(...span);
  const unnamed = statements.filter(({ name }) => name === undefined);
  if (unnamed.length > 1) {
    throw new InputError(
      `There are two formulas, ${quote(textOf(unnamed[0]))} and ${quote(textOf(unnamed[1]))}. Keep one, or give the first a name, as in G=1/(s+1); 2G.`,
    );
  }
  const isUnused = (statement: Statement): boolean =>
    !statements.some(
      (other) =>
        other !== statement && nameKey(textOf(other)).includes(nameKey(statement.name ?? '')),
    );
  const holdsS = (statement: Statement): boolean =>
    /(?<![\d\s]m|rad\/|co)s|tf|zpk/.test(textOf(statement));
  const usesOthers = (statement: Statement): boolean => /^[^\d.]|[*/+]/.test(textOf(statement));
  return (
    unnamed[0] ??
    statements.findLast((statement) => isUnused(statement) && statement.takesS) ??
    statements.findLast((statement) => isUnused(statement) && holdsS(statement)) ??
    statements.findLast((statement) => isUnused(statement) && usesOthers(statement)) ??
    statements[statements.length - 1]
  );
}

export function statementsOf(text: string): Statements {
  const blank = (part: string): string => part.replace(/[^\n]/g, ' ');
  const source = NOT_MATHEMATICS.reduce((kept, pattern) => kept.replace(pattern, blank), text);
  const statements = spansOf(source).map((span) => statementAt(source, span));
  if (statements.length === 0) throw new InputError('H(s) is empty. Try 1/(s+1).');
  const formula = formulaAmong(statements, source);
  const definitions = statements.flatMap(({ name, ...rest }, index) =>
    name === undefined || statements[index] === formula ? [] : { name, ...rest },
  );
  return { source, definitions, formula };
}
