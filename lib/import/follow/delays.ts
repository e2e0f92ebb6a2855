// A lone line of code has no statements that shift its state. Its names tell the delays: x1, y_prev, lastOut.
import type { Written } from './machine';
import { signal, type Signal } from './values';
import { shifted } from './places';

interface Delayed {
  readonly stem: string;
  readonly delay: number;
  readonly isIndexed: boolean;
}

const EARLIER = /_?(?:previous|prev|last|old|past)_?/g;

function delayedOf(name: string): Delayed {
  const lower = name.toLowerCase().replace(/^.*\./, '');
  const words = lower.match(EARLIER)?.length ?? 0;
  const [, rest, index, digits] =
    /^(.*?)(?:\[(\d\d?)\]|(\d\d?))?$/s.exec(lower.replace(EARLIER, '')) ?? [];
  const stem = rest
    .replace(/^(?:new|current|curr?)_?(?=.)|_?(?:new|now|current|curr?)$/, '')
    .replace(/(?<=^[xyuvwe]|in|out|put)_?n?_?(?:minus|[mzd])?_?$/, '')
    .replace(/put$|_$/, '');
  return { stem, delay: Number(index ?? digits ?? words), isIndexed: index !== undefined };
}

/** An equation for each of the `free` names but one, if their spelling gives them. */
export function delaysByName(
  free: readonly string[],
  written: readonly Written[],
): Map<string, Signal> | undefined {
  const variables = written.filter(
    ({ role, value }) => role === 'variable' && value.kind === 'signal',
  );
  const present = new Map(variables.map((each) => [delayedOf(each.name).stem, each]));
  const last = delayedOf(variables.at(-1)?.name ?? '');
  const equations = new Map<string, Signal>();
  const inputs = free.map(delayedOf).filter(({ stem }) => !present.has(stem));
  if (new Set(inputs.map(({ stem }) => stem)).size !== 1) return undefined;
  // Where the result goes into y[2], the arrays run from the oldest sample to the newest.
  const delayOf = ({ delay, isIndexed }: Delayed): number =>
    isIndexed && last.delay > 0 ? last.delay - delay : delay;
  const input = free.find(
    (name) => !present.has(delayedOf(name).stem) && delayOf(delayedOf(name)) === 0,
  );
  const seen = new Set<string>();
  for (const name of free) {
    const delayed = delayedOf(name);
    const [delay, source] = [delayOf(delayed), present.get(delayed.stem)];
    const key = `${delayed.stem} ${delay}`;
    const isUnclear =
      delayed.isIndexed !== last.isIndexed ||
      (source && (delay === 0 || delayOf(delayedOf(source.name)) !== 0));
    if (delay < 0 || seen.has(key) || (isUnclear && name !== input)) return undefined;
    seen.add(key);
    const from =
      source?.value.kind === 'signal' ? source.value : signal(input ?? `${delayed.stem} (now)`);
    if (name !== input) equations.set(name, shifted(from, -delay));
  }
  return equations;
}
