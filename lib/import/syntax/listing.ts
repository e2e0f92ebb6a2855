import { trimSpan } from '../../expression/statements';
import type { Range } from '../../math/scalar';
import { LineError } from '../errors';
import { GOES_ON, STRING, type Language } from './language';

export const MAX_DEPTH = 64;

/** Code whose brackets and quotes are paired once, so that any stretch can be cut in one pass. */
export class Listing {
  /** For each place that opens a bracket or a string: where that closes. Otherwise 0. */
  private readonly closers: Int32Array;
  private readonly lines: Int32Array;

  constructor(
    readonly code: string,
    readonly language: Language,
  ) {
    this.closers = new Int32Array(code.length + 1);
    this.lines = new Int32Array(code.length + 1);
    for (let place = 0, line = 1; place <= code.length; place++) {
      this.lines[place] = line;
      if (code[place] === '\n' || code[place] === GOES_ON) line++;
    }
    const open: number[] = [];
    for (const { 0: mark, index } of code.matchAll(RegExp(`${STRING.source}|[()[\\]{}]`, 'g'))) {
      if (mark.length > 1) this.closers[index] = index + mark.length - 1;
      else if ('([{'.includes(mark)) open.push(index);
      else this.closers[open.pop() ?? code.length] = index;
      if (open.length > MAX_DEPTH)
        throw new LineError(this.lineAt(index), `the brackets are more than ${MAX_DEPTH} deep.`);
    }
    this.closers[code.length] = 0;
  }

  lineAt(place: number): number {
    return this.lines[Math.min(place, this.code.length)];
  }

  closerOf(place: number): number {
    return this.closers[place];
  }

  textOf(span: Range): string {
    return this.code.slice(...span);
  }

  trim(span: Range): Range {
    return trimSpan(this.code, span);
  }

  /** What the sticky `pattern` matches at this very place. */
  matchAt(pattern: RegExp, place: number): RegExpExecArray | null {
    pattern.lastIndex = place;
    return pattern.exec(this.code);
  }

  /** Cuts a span at each match of the sticky `separator` outside brackets, and tells what stood there. */
  cut([start, end]: Range, separator: RegExp): { spans: Range[]; marks: string[] } {
    const spans: Range[] = [];
    const marks: string[] = [];
    let from = start;
    for (let place = start; place < end; place++) {
      const mark = this.matchAt(separator, place)?.[0];
      if (mark) {
        spans.push(this.trim([from, place]));
        marks.push(mark);
        from = Math.min(end, place + mark.length);
        place = from - 1;
      } else place = this.closers[place] || place;
    }
    return { spans: [...spans, this.trim([from, end])], marks };
  }

  /** The same, without the empty pieces. */
  pieces(span: Range, separator: RegExp): Range[] {
    return this.cut(span, separator).spans.filter(([start, end]) => end > start);
  }
}
