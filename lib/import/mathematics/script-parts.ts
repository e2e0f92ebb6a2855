// Cuts one of the notebook's own scripts into its stages.
import { times, type Range } from '../../math/scalar';
import { Listing } from '../syntax/listing';

type Values = ReadonlyMap<string, string>;

export interface Part {
  /** The heading of a MATLAB stage. */
  readonly label?: string;
  readonly code: string;
  /** Its settings, as they are written. */
  readonly values: Values;
  /** The names of a typed H(s) that are made from others. */
  readonly derived: Values;
  readonly line: number;
}

export interface Script {
  readonly parts: readonly Part[];
  readonly settings: Values;
  /** The lines whose numbers were taken, and which may therefore differ from the notebook's. */
  readonly readLines: ReadonlySet<number>;
}

const ASSIGNMENT = /^ {0,4}(\w+) ?= ?([^;#%\n]+?) {0,8};? {0,8}(?:[#%].*)?$/gm;
/** With one of these, a stage has stopped stating its settings and starts to compute. */
const COMPUTES = /^(?:w0 =|A = 10\^\(gain_db|unchanged =|sos\b|% )/m;
const FACTORS = /^ {0,4}numerator =[^]*?^ {0,4}(?:% Its|return)/m;

const assignmentsIn = (code: string): [string, string][] =>
  Array.from(code.matchAll(ASSIGNMENT), ([, name, value]) => [name, value]);

const isConstant = ([, value]: [string, string]): boolean =>
  !/[a-z_]/i.test(value.replace(/\de|\b(?:pi|sqrt|fs|np)\b/gi, ''));

class Lines {
  readonly read = new Set<number>();
  readonly listing: Listing;

  constructor(script: string) {
    // A bracket or an apostrophe in a comment pairs with nothing.
    this.listing = new Listing(
      script.replace(/[#%].*|""".*/g, (comment) => ' '.repeat(comment.length)),
      'python',
    );
  }

  take([start, end]: Range): void {
    const [first, last] = [start, Math.max(start, end - 1)].map((place) =>
      this.listing.lineAt(place),
    );
    times(last - first + 1, (index) => this.read.add(first + index));
  }

  /** Takes what `pattern` matches in the code that starts at `start`. */
  takeMatches(code: string, start: number, pattern: RegExp): void {
    for (const { 0: found, index } of code.matchAll(new RegExp(pattern.source, 'gm')))
      this.take([start + index, start + index + found.length]);
  }
}

const SETTING = /^(?:fs|preamp_db|unchanged) ?=.*/;

export function matlabParts(script: string): Script {
  const lines = new Lines(script);
  lines.takeMatches(script, 0, SETTING);
  const [head, ...blocks] = script.split(/^(?=%% )/m);
  let start = head.length;
  const parts = blocks.flatMap((code): Part[] => {
    const from = start;
    start += code.length;
    const label = code.slice(3, code.indexOf('\n')).trim();
    if (label === 'Overall gain') return [];
    const isTyped = label.includes('H(s)');
    const opening = code.slice(0, Math.max(0, code.search(isTyped ? /^% H\(s\)/m : COMPUTES)));
    lines.take([from, from + opening.length]);
    if (isTyped) lines.takeMatches(code, from, FACTORS);
    if (/^Custom/.test(label)) lines.takeMatches(code, from, /^sos\(end \+ 1, :\) = \[[^\]]*\];/);
    const given = assignmentsIn(opening).filter(([name]) => name !== 'unchanged');
    const isValue = (pair: [string, string]): boolean => !isTyped || isConstant(pair);
    const values = new Map(given.filter(isValue));
    // Where the width is not a Q, the script works one out.
    if (/^(?:bw_|slope)/m.test(opening) && !isTyped) values.delete('Q');
    const derived = new Map(given.filter((pair) => !isValue(pair)));
    return [
      {
        label,
        code: code.replace(/^unchanged.*/m, ''),
        values,
        derived,
        line: lines.listing.lineAt(from) + 1,
      },
    ];
  });
  return { parts, settings: new Map(assignmentsIn(head)), readLines: lines.read };
}

const LEVELS: Readonly<Record<string, readonly string[] | undefined>> = {
  cheby1: ['ripple_db'],
  cheby2: ['atten_db'],
  ellip: ['ripple_db', 'atten_db'],
};

/** The arguments of the stage's own call, by the names of its settings. */
function pythonArguments(listing: Listing, span: Range, script: string): [string, string][] {
  const call = /(?:signal\.(\w+)|\b(?!sections|sampled|matched|array)\w+)\(/.exec(
    listing.textOf(span),
  );
  if (!call) return [];
  const open = span[0] + call.index + call[0].length - 1;
  const args = listing
    .pieces([open + 1, listing.closerOf(open)], /,/y)
    .map((piece) => listing.textOf(piece));
  if (!call[1]) {
    const names = script.split(`def ${call[0]}`)[1]?.split(')')[0].split(/, ?/) ?? [];
    return args
      .slice(1)
      .map((arg, index) =>
        arg.includes('=')
          ? [arg.split('=')[0].trim(), arg.split('=')[1]]
          : [names[index + 1] ?? arg, arg],
      );
  }
  const names = ['order', ...(LEVELS[call[1]] ?? [])];
  const edges = (args[names.length] ?? '')
    .replace(/[[\]]/g, '')
    .split(',')
    .map((edge) => edge.trim().replace(/^2\*pi\*(.*)\/fs$/, '$1'));
  return [...names, ...(edges.length > 1 ? ['f1', 'f2'] : ['f0'])].map((name, index) => [
    name,
    [...args.slice(0, names.length), ...edges][index] ?? '',
  ]);
}

export function pythonParts(script: string): Script {
  const lines = new Lines(script);
  const { listing } = lines;
  const head = script.slice(0, Math.max(0, script.search(/^(?:def |# One row)/m)));
  lines.take([0, head.length]);
  const settings = new Map(assignmentsIn(head));
  const { 0: opening = '', index = 0 } = /^sos = (?:np\.vstack\(\[)?/m.exec(script) ?? {};
  const start = index + opening.length;
  const spans = opening.endsWith('[')
    ? listing.pieces([start, listing.closerOf(start - 1)], /,/y)
    : listing.pieces([start, script.length], /\n/y).slice(0, 1);
  const parts = spans.slice(0, 33).map((span): Part => {
    const call = script.slice(...span);
    const name = /analog_stage_\d+/.exec(call)?.[0];
    const at = name ? script.indexOf(`def ${name}(`) : -1;
    const body = at < 0 ? '' : script.slice(at).split('\n\n')[0];
    lines.take([at, at + Math.max(0, body.search(/^ *return/m))]);
    lines.takeMatches(
      call,
      span[0],
      /^.*(?:\w\(.*\d|\w\(fs|signal\.|\[[-\d., e]{11,}\],?$|np\.array|dtype).*/,
    );
    const values = pythonArguments(listing, span, script).map(([key, value]): [string, string] => [
      key,
      settings.get(value.trim()) ?? value,
    ]);
    const derived = assignmentsIn(body.split(/^ *numerator/m)[0]);
    return {
      code: `${call}\n${body}`,
      values: new Map(values),
      derived: new Map(derived),
      line: listing.lineAt(span[0]),
    };
  });
  return { parts, settings, readLines: lines.read };
}
