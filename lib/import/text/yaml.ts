// YAML, with the line of every value kept for messages.
import {
  Composer,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  Parser,
  visit,
  type Node,
} from 'yaml';
import { quote } from '../../input-error';
import { LineError } from '../errors';
import { isNumber, toNumeral, type Numeral } from './numeral';

/** The parser is far slower than the other readers, and a real configuration has a few kB. */
const LONGEST_YAML = 100_000;
const DEEPEST_YAML = 32;

interface Parsed {
  readonly lines: LineCounter;
  readonly aliases: ReadonlyMap<Node, Node | undefined>;
}

/** A value in the document. Its line is that of its key. */
export class Entry {
  private readonly node: Node | undefined;
  private members?: Map<string, Entry>;

  constructor(
    node: unknown,
    readonly offset: number,
    private readonly parsed: Parsed,
  ) {
    if (isAlias(node)) this.node = parsed.aliases.get(node);
    else this.node = isNode(node) ? node : undefined;
  }

  get line(): number {
    return this.parsed.lines.linePos(this.offset).line;
  }

  get text(): string {
    return isScalar(this.node) ? String(this.node.value) : '';
  }

  private isEmpty(): boolean {
    return !this.node || (isScalar(this.node) && /^(?:null|~|)$/.test(this.text));
  }

  private child(node: unknown, placed = node): Entry {
    return new Entry(node, (isNode(placed) && placed.range?.[0]) || this.offset, this.parsed);
  }

  private entries(): Map<string, Entry> {
    if (this.members) return this.members;
    const members = new Map<string, Entry>();
    for (const { key, value } of isMap(this.node) ? this.node.items : []) {
      const { text, line } = this.child(key);
      if (members.has(text)) throw new LineError(line, `${quote(text)} is given twice.`);
      members.set(text, this.child(value, key));
    }
    return (this.members = members);
  }

  get(key: string): Entry | undefined {
    const entry = this.entries().get(key);
    return entry?.isEmpty() ? undefined : entry;
  }

  need(key: string): Entry {
    const entry = this.get(key);
    if (!entry) throw new LineError(this.line, `${quote(key)} is missing here.`);
    return entry;
  }

  /** The items of a list, the values of a map, or else itself. */
  items(): Entry[] {
    if (isSeq(this.node)) return this.node.items.map((item) => this.child(item));
    return isMap(this.node) ? [...this.entries().values()] : [this];
  }

  word(key: string): string {
    return this.get(key)?.text.toLowerCase() ?? '';
  }

  flag(key: string): boolean {
    return this.word(key) === 'true';
  }

  numeral(): Numeral {
    const numeral = isNumber(this.text) && toNumeral(this.text, this.line);
    if (numeral && Number.isFinite(numeral.value)) return numeral;
    throw new LineError(this.line, `${quote(this.text)} is not a number.`);
  }

  number(): number {
    return this.numeral().value;
  }
}

export function parseYaml(text: string): Entry {
  if (text.length > LONGEST_YAML)
    throw new LineError(1, 'YAML may be 100 kB long. Paste just the filters and the pipeline.');
  const lines = new LineCounter();
  lines.addNewLine(0);
  const refuse = (offset: number, cause: string): never => {
    throw new LineError(lines.linePos(offset).line, `this is not valid YAML: ${cause}.`);
  };
  // Fed piece by piece, so that deep nesting is refused before anything recurses into it.
  const parser = new Parser(lines.addNewLine);
  const tokens = [];
  for (const piece of new Lexer().lex(text.replace(/^```\w*$/gm, ''))) {
    tokens.push(...parser.next(piece));
    if (parser.stack.length > DEEPEST_YAML) refuse(parser.offset, 'it is nested too deeply');
  }
  tokens.push(...parser.end());
  // The failsafe schema leaves numbers as text, so their printed digits are kept.
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false });
  const [document, another] = [...composer.compose(tokens, true)].filter(
    (each, index) => index === 0 || isMap(each.contents),
  );
  const [error] = document.errors;
  if (error) refuse(error.pos[0], 'check the indentation, the colons and the quotes');
  if (another) refuse(another.range[0], 'a second document starts here');

  const anchors = new Map<string, Node>();
  const aliases = new Map<Node, Node | undefined>();
  visit(document, {
    Node(_key, node) {
      if (isAlias(node)) aliases.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    },
  });
  return new Entry(document.contents, 0, { lines, aliases });
}
