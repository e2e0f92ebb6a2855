// A table under a row of names, as a spreadsheet saves it. Each cell is read as if it had its column's name.
import { quote } from '../../input-error';
import { formatCount } from '../../text/format';
import { LineError } from '../errors';
import { checkLength, checkSections } from '../limits';
import { labelOf } from '../report';
import type { Tag } from '../source';
import type { List } from './list';
import { polynomialLetter } from './names';
import { isNumber, toNumeral } from './numeral';

export interface Sheet {
  readonly lists: readonly List[];
  readonly tags: readonly Tag[];
  /** The lines of its heading and of its last row. */
  readonly lines: readonly [number, number];
}

/** The last stands for any mixture of spaces, commas and brackets. */
const SEPARATORS = ['\t', ';', '|', ',', ' ', ''];
const LONGEST_HEADING = 400;
const MOST_ROWS_BETWEEN = 4;
const MOST_LINES_ABOVE = 200;

const RATE_COLUMN = /^(?:fs|sr|(?:sampl\w*?)?rate|sampl\w*freq[a-z]*)(?:_(k?)hz)?$/;
const OWNER_COLUMN = /^(?:ch|channel|side|device|preset|mode|option|variant)$/;

const CODE_IN_CELL = /[[\]{};]|\d\s+\S/;

const isCoefficient = (name: string): boolean => /^[ab]\d$/.test(name);
const isPolynomial = (name: string): boolean =>
  !/\d/.test(name) && polynomialLetter(name) !== undefined;

function cellsOf(row: string, separator: string): string[] {
  if (separator === '') return row.match(/[^\s,;|"[\]{}]+/g) ?? [''];
  const cells = [''];
  let isQuoted = false;
  for (const character of separator === ' ' ? row.trim().replace(/\s+/g, ' ') : row) {
    if (character === '"') isQuoted = !isQuoted;
    else if (character === separator && !isQuoted) cells.push('');
    else cells[cells.length - 1] += character;
  }
  return cells.map((cell) => cell.trim());
}

const nameOf = (cell: string): string =>
  cell
    .toLowerCase()
    .replace(/^([ab])[_[(]?(\d)[\])]?$/, '$1$2')
    .replace(/\W+/g, '_')
    .replace(/_$/, '');

/** The columns that hold coefficients: one for each, or one for b and one for a. */
function coefficientColumns(names: readonly string[]): string[] {
  const single = names.filter(isCoefficient);
  if (single.length >= 3 && single.some((name) => name[0] !== single[0][0])) return single;
  const whole = names.filter(isPolynomial);
  return whole.length === 2 && new Set(whole.map(polynomialLetter)).size === 2 ? whole : [];
}

const printedIn = (cell = ''): string =>
  cell.replace(/^(-?\d*),(?=\d)/, '$1.').replace(/^([-+.\de]+)f$/, '$1');

function tagOf(name: string, cell: string, line: number): Tag[] {
  const [isRate, kilo] = RATE_COLUMN.exec(name) ?? [];
  const hz = isRate ? Number(`${parseFloat(cell)}${kilo || /k/i.test(cell) ? 'e3' : ''}`) : NaN;
  if (hz > 0) return [{ label: `${hz} Hz`, hz, line }];
  return cell && OWNER_COLUMN.test(name) ? [{ label: labelOf(`${name} ${cell}`), line }] : [];
}

function sheetAt(rows: readonly string[], top: number, separator: string): Sheet | undefined {
  const heading = cellsOf(rows[top], separator);
  // A comment that spells out an order is no heading.
  if (/^(?:\/[/*]|\*|[#%] ?\w)/.test(heading[0]) || heading.some((cell) => /[=:[{]$|=/.test(cell)))
    return undefined;
  const names = heading.map(nameOf);
  const wanted = coefficientColumns(names);
  if (wanted.length === 0 || new Set(wanted).size < wanted.length) return undefined;
  if (separator === '' && wanted.length < names.length) return undefined;
  const isUpright = isPolynomial(wanted[0]);

  const cells: List[] = [];
  const tags: Tag[] = [];
  let [count, last] = [0, top];
  for (let index = top + 1; index < rows.length; index++) {
    if (rows[index].length > 10 * LONGEST_HEADING) break;
    const row = cellsOf(rows[index], separator).map(printedIn);
    const line = index + 1;
    const given = wanted.map((name) => row[names.indexOf(name)] ?? '');
    if (!given.some(isNumber)) {
      if (/\d[.,]\d/.test(rows[index]) || (count === 0 && index > top + MOST_ROWS_BETWEEN)) break;
      continue;
    }
    const odd = given.find((cell) => !isNumber(cell) && !(isUpright && cell === ''));
    const isShifted =
      row.slice(names.length).some(isNumber) ||
      (separator.trim() === '' &&
        separator !== '\t' &&
        row.length < names.length &&
        !wanted.includes(names[0]));
    // The first row decides whether this is a sheet at all. One bad cell does not make it code.
    const isCode = given.filter(isNumber).length < given.length - 1 || CODE_IN_CELL.test(odd ?? '');
    if (count === 0 && (isShifted || (isCode && separator !== ''))) return undefined;
    if (odd) throw new LineError(line, `${quote(odd)} is not a number.`);
    if (odd === '' || isShifted) {
      const found = formatCount(row.filter(isNumber).length, 'number');
      throw new LineError(
        line,
        `this row has ${found}, and does not fit the heading on line ${top + 1}.`,
      );
    }
    (isUpright ? checkLength : checkSections)(++count, line);
    last = index;
    names.forEach((name, column) => {
      tags.push(...tagOf(name, row[column] ?? '', line));
      if (!isNumber(row[column] ?? '')) return;
      const numeral = toNumeral(row[column], line);
      if (!Number.isFinite(numeral.value))
        throw new LineError(line, `${quote(row[column])} is too large a number.`);
      cells.push({ name: name || 'row', line, rows: [[numeral]], isGridded: false, count: 1 });
    });
  }
  if (count === 0) return undefined;
  const column = (name: string): List => {
    const numerals = cells.filter((cell) => cell.name === name).map((cell) => cell.rows[0][0]);
    return { name, line: top + 1, rows: [numerals], isGridded: false, count: numerals.length };
  };
  return { lists: isUpright ? wanted.map(column) : cells, tags, lines: [top + 1, last + 1] };
}

/** `text` still has its tabs. */
export function sheetIn(text: string): Sheet | undefined {
  const rows = text.split('\n');
  for (const [top, row] of rows.slice(0, MOST_LINES_ABOVE).entries()) {
    if (row.length > LONGEST_HEADING) continue;
    for (const separator of SEPARATORS) {
      const sheet = row.includes(separator) && sheetAt(rows, top, separator);
      if (sheet) return sheet;
    }
  }
  return undefined;
}

/** In a table with no heading, a cell such as “n/a” would take its row away, or shift the rest. */
export function checkCells(text: string, lines: readonly number[]): void {
  const rows = text.split('\n');
  const first = Math.max(1, lines[0] - 1);
  const near = rows.slice(first - 1, lines[lines.length - 1] + 1);
  const separator = SEPARATORS.find((each) => rows[lines[0] - 1].includes(each)) ?? ' ';
  const table = near.map((row) => cellsOf(row, separator).map(printedIn));
  const full = table.find((cells) => cells.length > 1 && cells.every(isNumber));
  table.forEach((cells, index) => {
    const odd = cells.filter((cell) => !isNumber(cell));
    const isRow = cells.length === full?.length && cells.some((cell) => /^-?\d*\.\d+$/.test(cell));
    if (
      !isRow ||
      odd.length !== 1 ||
      CODE_IN_CELL.test(odd[0]) ||
      /[()=:]|^(?:#|%|\/\/)$/.test(odd[0])
    )
      return;
    if (odd[0]) throw new LineError(first + index, `${quote(odd[0])} is not a number.`);
    if (cells.at(-1) !== '' && cells.length === 2)
      throw new LineError(first + index, 'a cell is empty.');
  });
}
