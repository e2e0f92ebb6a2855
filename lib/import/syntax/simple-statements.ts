// Statements that hold no others, and the heads of loops and functions.
import type { Range } from '../../math/scalar';
import type { Listing } from './listing';
import { readTerm, type Term } from './terms';
import type { LoopHead, Parameter, Statement } from './tree';

const EQUALS = /(?:[-+*/%&|]|>>|<<)?(?<![=!~]|(?<![<>])[<>])=(?![=>])/y;
/** The words before a declared name, as in `static const float *`. */
const TYPE = /(?:[a-z_][\w.]*[ *&]+){1,6}(?=[a-z_]\w* *(?:[[=,(]|$))/iy;
/** Prose before an equation, as in "The filter is: y[n] = …". */
const PROSE = /(?:[a-z][a-z ]{2,80}: *|(?:[a-z]{2,20} ){1,12})(?=[a-z\d][^=\n]{0,400}=)/iy;

const constant = (value: number, line: number): Term => ({
  kind: 'arithmetic',
  tree: { kind: 'number', value },
  operands: [],
  line,
});

function declarations(listing: Listing, span: Range, type: string): Statement[] {
  return listing.pieces(span, /,/y).map((piece) => {
    const [left, right] = listing.cut(piece, EQUALS).spans;
    const line = listing.lineAt(piece[0]);
    const [, name = '', bracket] = /(\w+) *(\()?/.exec(listing.textOf(left)) ?? [];
    const kind = type.match(/\w+/g)?.at(-1) ?? '';
    const given = right || bracket ? readTerm(listing, right ?? left) : undefined;
    // In C++, `Biquad f(1, 2)` calls the constructor.
    const value: Term | undefined =
      !right && given?.kind === 'apply'
        ? { ...given, of: { kind: 'name', name: kind, line } }
        : given;
    return {
      kind: 'declare',
      name,
      type: kind,
      isStatic: /\b(?:static|persistent)\b/.test(type),
      value,
      line,
    };
  });
}

function assignment(listing: Listing, span: Range): Statement {
  const line = listing.lineAt(span[0]);
  const [, before, counted, after] =
    /^(\+\+|--)?([\w.]+)(\+\+|--)?$/.exec(listing.textOf(span)) ?? [];
  const step = before ?? after;
  if (step) {
    const from = span[0] + (before ? 2 : 0);
    const targets = [readTerm(listing, [from, from + counted.length])];
    return { kind: 'assign', targets, operator: step[0], value: constant(1, line), line };
  }
  const { spans, marks } = listing.cut(span, EQUALS);
  const terms = spans.map((part) => readTerm(listing, part));
  // Python's `x: float = 0` reads as a range.
  const targets = terms
    .slice(0, -1)
    .map((term) => (term.kind === 'range' && term.parts[0]) || term);
  const operator = marks[0]?.slice(0, -1) || undefined;
  return { kind: 'assign', targets, operator, value: terms[terms.length - 1], line };
}

export function simpleStatements(listing: Listing, [start, end]: Range): Statement[] {
  const { language } = listing;
  const line = listing.lineAt(start);
  const text = listing.textOf([start, end]);
  const [word = ''] = /^[a-z]+\b/.exec(text) ?? [];
  const rest: Range = listing.trim([start + word.length, end]);
  if (/^(?:import|from|pkg|assert|raise|clear|syms|pass|using)$/.test(word)) return [];
  if (word === 'return')
    return [
      { kind: 'return', value: rest[1] > rest[0] ? readTerm(listing, rest) : undefined, line },
    ];
  if (word === 'break' || word === 'continue') return [{ kind: 'jump', line }];
  const names = (): string[] => listing.textOf(rest).match(/\w+/g) ?? [];
  if (word === 'global' || word === 'nonlocal') return [{ kind: 'global', names: names(), line }];
  if (word === 'persistent')
    return names().map((name) => ({ kind: 'declare', name, type: '', isStatic: true, line }));

  TYPE.lastIndex = PROSE.lastIndex = 0;
  const type = language === 'c' && TYPE.exec(text)?.[0];
  if (type && type.includes(' ') && !/^[\w.]+ \* /.test(text.replace(/^(?:float|double)/, '')))
    return declarations(listing, [start + type.length, end], type);
  const prose = (language === 'plain' ? PROSE : /(?:const|let|var) /y).exec(text)?.[0] ?? '';
  const span: Range = [start + prose.length, end];
  // Outside Python, a comma parts two assignments.
  const pieces = language === 'python' ? [span] : listing.pieces(span, /,/y);
  const areAssignments = pieces.every((piece) => /=|\+\+|--/.test(listing.textOf(piece)));
  return (areAssignments ? pieces : [span]).map((piece) => assignment(listing, piece));
}

export function parametersIn(listing: Listing, span: Range): Parameter[] {
  return listing.pieces(span, /,/y).flatMap((piece) => {
    const [left, right] = listing.cut(piece, EQUALS).spans;
    const text = listing.textOf(left);
    const [name, type] = (text.split(/[:[]/)[0].match(/\w+/g) ?? []).reverse();
    if (!name || name === 'void' || name === 'self') return [];
    return [
      { name, type, fallback: right && readTerm(listing, right), isReference: text.includes('&') },
    ];
  });
}

/** C++'s `: alpha(a), y(0)`, after the parameters of a constructor. */
export function initialisersIn(listing: Listing, span: Range): Statement[] {
  const [, list] =
    listing.language === 'c' && span[0] < span[1] ? listing.cut(span, /:/y).spans : [];
  return (list ? listing.pieces(list, /,/y) : []).flatMap((piece): Statement[] => {
    const term = readTerm(listing, piece);
    if (term.kind !== 'apply' || term.of.kind !== 'name') return [];
    const { line, args } = term;
    const member: Term = {
      kind: 'member',
      of: { kind: 'name', name: 'this', line },
      name: term.of.name,
      line,
    };
    const value: Term = args.length === 1 ? args[0].term : term;
    return [{ kind: 'assign', targets: [member], value, line }];
  });
}

export function loopHeadOf(listing: Listing, word: string, head: Range): LoopHead {
  if (word !== 'for') return { test: readTerm(listing, head) };
  const [start, test, next] = listing.cut(head, /;/y).spans;
  if (next) {
    const [first, last] = [start, next].map((span) => simpleStatements(listing, span));
    const counter = last.find((statement) => statement.kind === 'assign')?.targets[0];
    return { variable: counter, start: first, test: readTerm(listing, test), next: last };
  }
  const separator = { c: /\b(?:of|in)\b|:/y, python: /\bin\b/y, matlab: /=/y, plain: /=/y };
  const [left, items] = listing.cut(head, separator[listing.language]).spans;
  if (!items) return {};
  const type =
    listing.language === 'c' ? (/^(?:\w+[ &]+)*/.exec(listing.textOf(left))?.[0] ?? '') : '';
  return {
    variable: readTerm(listing, [left[0] + type.length, left[1]]),
    items: readTerm(listing, items),
  };
}
