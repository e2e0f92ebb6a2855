// Units, as they stand in headings and after numbers.

const PREFIXES: Readonly<Record<string, number>> = {
  p: 1e-12,
  n: 1e-9,
  u: 1e-6,
  µ: 1e-6,
  μ: 1e-6,
  m: 1e-3,
  c: 1e-2,
  h: 1e2,
  k: 1e3,
  K: 1e3,
  M: 1e6,
  G: 1e9,
};

const BASES = String.raw`secs?|seconds?|volts?|amps?|hz|pa|bar|psi|rpm|nm|db[a-z]{0,2}|deg ?[cf]?|rad|ohms?|lux|lx|pp[mb]|bpm|mmhg|min|lbs?|counts?|[°º] ?[cf]?|%(?: ?rh)?|[svawgnmtcfkhljΩ€$£]`;

/** The source of a pattern, to be matched in either case. */
export const UNIT = String.raw`[pnuµμmchkg]?(?:${BASES})(?:/(?:s\^?[2²]?|h|min|m))?`;

const BASE = new RegExp(`^(?:${BASES})(?:/.*)?$`, 'i');

/** `mV` is a thousandth of `v`. */
export function splitUnit(unit: string): { base: string; scale: number } {
  const scale = BASE.test(unit) ? undefined : PREFIXES[unit[0]];
  return { base: (scale ? unit.slice(1) : unit).toLowerCase(), scale: scale ?? 1 };
}

const TIME_UNITS: readonly (readonly [RegExp, number])[] = [
  [/(?<![a-zµμ])(ms(ecs?)?|millis\w{0,8})(?![a-z])/i, 1e-3],
  [/(?<![a-z])([µμu]s(ecs?)?|micros\w{0,8})(?![a-z])/i, 1e-6],
  [/(?<![a-z])(ns(ecs?)?|nanos\w{0,8})(?![a-z])/i, 1e-9],
  [/(?<![a-z])(ps|picos\w{0,8})(?![a-z])/i, 1e-12],
  [/(?<![a-z])min(ute)?s?(?![a-z])/i, 60],
  [/(?<![a-z])(s|se[ck]s?|seconds?|sekunden?)(?![a-z])/i, 1],
  [/(?<![a-z])(h|hrs?|hours?)(?![a-z])/i, 3600],
  [/(?<![a-z])days?(?![a-z])/i, 86_400],
];

/** How many seconds the unit of time in a text stands for, if it names one. */
export function secondsPerUnit(text: string): number | undefined {
  const words = text.replace(/(?<=[a-z]{3})(?=[A-Z])/g, ' ');
  return TIME_UNITS.find(([pattern]) => pattern.test(words))?.[1];
}
