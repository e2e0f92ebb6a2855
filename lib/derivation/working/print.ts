// Prints the lines of a working as TeX that fits a column of a given width.
import type { Expression } from '../../expression/expression';
import { joinFactors, toTex, type Override } from '../../expression/tex';
import { sum } from '../../math/scalar';
import { isNear, toDecimal, toFraction } from '../decimal';
import { isSum, termsOf, type NumberPrinter } from '../numbers';
import type { Line } from './board';
import { isValue, PLUS_MINUS, replaced, type Value } from './terms';

export interface Look {
  /** In ems. */
  readonly rowWidth: number;
  readonly digits: number;
  /** While a slider moves, every number is a decimal of one width, so that the form holds still. */
  readonly isSteady?: boolean;
}

const RELATIONS = { '=': '=', '<': '<', '↔': '\\leftrightarrow' };
const SIGN_WIDTH = 1.25;
const RELATION_WIDTH = 1.5;
const INDENT = 1;
const BRACKETS_WIDTH = 1;
/** A left side that is wider than this part of the row gets a row to itself. */
const MAX_LEFT_SHARE = 0.35;
const NEW_ROW = '\\\\[0.35em]';

const isProduct = (node: Expression): node is Expression & { kind: 'binary' } =>
  node.kind === 'binary' && node.operator === '*';

const factorsOf = (node: Expression): Expression[] =>
  isProduct(node) ? [...factorsOf(node.left), ...factorsOf(node.right)] : [node];

function glyphWidth(glyph: string): number {
  if (glyph === '-') return SIGN_WIDTH;
  return /[A-Z]/.test(glyph) ? 0.85 : /\w/.test(glyph) ? 0.55 : 0.35;
}

/** An estimate from the glyphs that are left once the commands are taken out. */
function symbolWidth(node: Expression): number {
  const plain = toTex(node)
    .replace(/\\htmlClass\{[^}]*\}|\\(math\w+|tilde|hat)/g, '')
    .replace(/\\[a-zA-Z]+/g, 'w')
    .replace(/_\{?(\w+)\}?/g, (_all, lowered) => '.'.repeat(lowered.length));
  return sum([...plain.replace(/[{}]/g, '')].map(glyphWidth));
}

/** Splits pieces into rows that fit. Every row but the first is indented. */
function packed<Piece>(
  pieces: readonly Piece[],
  widthOf: (piece: Piece) => number,
  room: number,
): Piece[][] {
  const rows: Piece[][] = [];
  let used = Infinity;
  for (const piece of pieces) {
    if (used + widthOf(piece) > room) {
      used = rows.length > 0 ? INDENT : -SIGN_WIDTH;
      rows.push([]);
    }
    rows[rows.length - 1].push(piece);
    used += widthOf(piece);
  }
  return rows;
}

class BoardPrinter {
  constructor(
    private readonly numbers: NumberPrinter,
    private readonly look: Look,
  ) {}

  /** A short decimal such as 0.15 is exact as it stands. */
  fractionOf({ value, isDecimal }: Value): [number, number] | undefined {
    if (isDecimal || this.look.isSteady || isNear(value, Number(value.toFixed(4))))
      return undefined;
    return toFraction(value);
  }

  private valueWidth(node: Value): number {
    const fraction = this.fractionOf(node);
    if (fraction) return 0.3 + 0.5 * String(Math.max(...fraction)).length;
    const { mantissa, exponent } = toDecimal(node.value, this.look.digits);
    const length = this.look.isSteady ? this.look.digits + 2 : mantissa.length;
    return 0.5 * length - 0.1 + (exponent ? 3 : 0);
  }

  widthOf(node: Expression): number {
    if (isValue(node)) return this.valueWidth(node);
    if (node.kind === 'number')
      return 0.5 * String(node.value).length + (/e/.test(String(node.value)) ? 3 : 0);
    if (node.kind === 'symbol') return symbolWidth(node);
    if (node.kind !== 'binary') {
      const inner = this.widthOf(node.inner);
      if (node.kind !== 'call')
        return inner + { group: BRACKETS_WIDTH, negate: 0.8, mark: 0.25 }[node.kind];
      return node.name === 'exp' ? 0.5 + 0.72 * inner : inner + (node.name === 'sqrt' ? 1 : 2.6);
    }
    const [left, right] = [this.widthOf(node.left), this.widthOf(node.right)];
    if (node.operator === '/') return Math.max(left, right) + 0.25;
    if (node.operator === '^') return left + 0.72 * right;
    return (
      left +
      right +
      (isSum(node)
        ? SIGN_WIDTH
        : isValue(node.right) || ('left' in node.right && node.right.operator === '/')
          ? 0.75
          : 0.17)
    );
  }

  private readonly override: Override = (node) => {
    if (isSum(node)) return this.sumRows(node, Infinity)[0];
    if (isProduct(node) && node.left === PLUS_MINUS) return `\\pm ${this.print(node.right)}`;
    if (isValue(node)) {
      const fraction = this.fractionOf(node);
      return fraction
        ? `\\mathord{\\frac{${fraction[0]}}{${fraction[1]}}}`
        : `\\mathord{${this.numbers.slot(node, 'alone')}}`;
    }
    if (node.kind !== 'binary' || node.operator !== '^' || !isValue(node.left)) return undefined;
    const isCompound =
      this.fractionOf(node.left) ?? toDecimal(node.left.value, this.look.digits).exponent;
    return isCompound
      ? `{\\left(${this.print(node.left)}\\right)}^{${this.print(node.right)}}`
      : undefined;
  };

  print(node: Expression): string {
    return toTex(node, this.override);
  }

  private sumRows(whole: Expression, room: number): string[] {
    const widthOf = (node: Expression): number =>
      room === Infinity ? 0 : SIGN_WIDTH + this.widthOf(node);
    const terms = termsOf(whole);
    const rows = room === Infinity ? [terms] : packed(terms, ({ node }) => widthOf(node), room);
    return rows.map((row) =>
      row
        .map(({ operator, node }) => {
          const tex = this.block(node, room - (operator ? INDENT + SIGN_WIDTH : 0));
          if (factorsOf(node)[0] === PLUS_MINUS)
            return operator === '-' ? tex.replace('\\pm', '\\mp') : tex;
          return operator && tex.startsWith('-')
            ? `${operator} \\left(${tex}\\right)`
            : `${operator} ${tex}`;
        })
        .join(' ')
        .trim(),
    );
  }

  private productRows(product: Expression, room: number): string[] {
    const rows = packed(
      factorsOf(product),
      (factor) => 0.5 + this.widthOf(factor),
      room - SIGN_WIDTH,
    );
    return rows.map((factors, index) => {
      const texs = factors.map((factor) =>
        this.block(factor, room - (index ? INDENT + SIGN_WIDTH : 0)),
      );
      const joined = texs.reduce((left, right) =>
        joinFactors(left, right.startsWith('-') ? `\\left(${right}\\right)` : right),
      );
      if (index === 0) return joined;
      return `\\times ${joined.startsWith('-') ? `\\left(${joined}\\right)` : joined}`;
    });
  }

  /** A sum or a product that is too long goes on in further rows. Anything else breaks inside. */
  rows(node: Expression, room: number): string[] {
    if (room === Infinity || this.widthOf(node) <= room) return [this.print(node)];
    if (isSum(node)) return this.sumRows(node, room);
    if (isProduct(node) && factorsOf(node)[0] !== PLUS_MINUS) return this.productRows(node, room);
    if (node.kind === 'negate' && node.inner.kind === 'binary')
      return this.rows(node.inner, room - 1).map((row, index) => (index === 0 ? `-${row}` : row));
    const breaks =
      node.kind === 'binary' ||
      node.kind === 'group' ||
      node.kind === 'negate' ||
      (node.kind === 'call' && node.name === 'sqrt');
    if (!breaks || (node.kind === 'binary' && isValue(node.left) && node.operator === '^'))
      return [this.print(node)];
    const inner =
      room - (node.kind === 'binary' && node.operator === '/' ? 0.25 : BRACKETS_WIDTH + 0.5);
    return [toTex(node, (part) => (part === node ? undefined : this.block(part, inner)))];
  }

  private block(node: Expression, room: number): string {
    const rows = this.rows(node, Math.max(room, 6));
    return rows.length === 1
      ? rows[0]
      : `\\begin{aligned}&${rows.join('\\\\ &\\quad ')}\\end{aligned}`;
  }

  /** The sides of a line, and then the last in decimals if that was asked for and is different. */
  sidesOf({ sides, alsoDecimals }: Line): Expression[] {
    let hasFractions = false;
    const decimals = replaced(sides[sides.length - 1], (node) => {
      if (!alsoDecimals || !isValue(node) || !this.fractionOf(node)) return undefined;
      hasFractions = true;
      return { ...node, isDecimal: true };
    });
    return hasFractions ? [...sides, decimals] : [...sides];
  }

  /** Sides follow each other while they fit. Then each starts a row, with its sign under the first. */
  line(line: Line, leftWidth: number): string {
    const [left, ...rest] = this.sidesOf(line);
    const sign = RELATIONS[line.relation];
    const room = this.look.rowWidth - leftWidth - RELATION_WIDTH;
    const isWide = this.widthOf(left) > leftWidth;
    const continued = (side: Expression): string =>
      this.rows(side, room).join(`${NEW_ROW} & \\quad `);
    let used = isWide ? Infinity : 0;
    const parts = rest.map((side, index) => {
      const width = this.widthOf(side);
      const wraps = isWide ? index === 0 || used + width > room : index > 0 && used + width > room;
      used = (wraps ? 0 : used) + width + RELATION_WIDTH;
      return `${wraps ? NEW_ROW : ''}${wraps || index === 0 ? '&' : ''}${sign} ${continued(side)}`;
    });
    return `${isWide ? `\\bullet\\; &${continued(left)}` : this.print(left)} ${parts.join(' ')}`;
  }
}

export function printLines(lines: readonly Line[], numbers: NumberPrinter, look: Look): string {
  const board = new BoardPrinter(numbers, look);
  const lefts = lines.map(({ sides: [left] }) => board.widthOf(left));
  const widest = Math.max(...lefts);
  const leftWidth = widest > MAX_LEFT_SHARE * look.rowWidth ? 0.8 : widest;
  const gap = lines.some(({ relation }) => relation === '↔') ? '1.2em' : '0.7em';
  const rows = lines.map((line) => board.line(line, leftWidth));
  return `\\begin{aligned}${rows.join(`\\\\[${gap}]`)}\\end{aligned}`;
}
