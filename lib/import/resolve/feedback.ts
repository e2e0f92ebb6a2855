import { gainDb } from '../../analysis/response';
import { isAllPass, isFirstOrder } from '../recognise/first-order';
import type { Preference, Report } from '../report';
import type { Convention, Ratio, Table } from '../source';
import {
  filterFrom,
  isUnitGain,
  NAMED,
  prefer,
  PROVEN,
  rankOf,
  UNIT_GAIN,
  UNSTABLE,
} from './evidence';

const SIGNS = [
  { id: 'subtracted', label: 'Subtracted, as in SciPy', sign: 1 },
  { id: 'added', label: 'Added, as in CMSIS', sign: -1 },
];

const [SUBTRACTED, ADDED] = SIGNS;

type Sign = (typeof SIGNS)[number];

/** A lone pole to the left of this has its corner above 0.46 of the sample rate, which is rare. */
const RARE_POLE = -0.8;

export const subtractedIn = (format: string): Convention => ({
  feedback: 'subtracted',
  reason: `The feedback is subtracted in ${format}.`,
});

export const addedIn = (format: string): Convention => ({
  feedback: 'added',
  reason: `The feedback is added in ${format}, so a₁ and a₂ change sign on the way in.`,
});

export const signsOf = (convention?: Convention): number[] =>
  SIGNS.filter(({ id }) => !convention || id === convention.feedback).map(({ sign }) => sign);

/** `y[n-1]`, `y1`, `y_prev`, or the plain `y` of a smoother that overwrites it. */
const LAST_OUTPUT = String.raw`y(?:_?(?:1|prev|last|old)|[[(]n ?- ?1[\])]?|\b(?![[(]))`;
/** What follows a term that stands left of the equals sign. */
const BEFORE_EQUALS = String.raw`(?: {0,3}[-+][^=,;\n]{1,30})? {0,3}=`;

/** A difference equation in the text settles the matter, by a term such as `- a1*y[n-1]`. */
export function conventionStatedIn(text: string): Convention | undefined {
  // Beside a b0, a term b1*y is feed-forward: y is then the output of an earlier stage.
  const letters = /b_?\[?0/i.test(text) ? 'a' : '[ab]';
  const term = new RegExp(
    String.raw`([-+]) {0,3}${letters}_?\[?1\]? {0,3}[*·]? {0,3}${LAST_OUTPUT}(${BEFORE_EQUALS})?`,
    'gi',
  );
  const [isSubtracted, ...others] = new Set(
    Array.from(text.matchAll(term), ([, sign, equals]) => sign === (equals ? '+' : '-')),
  );
  if (isSubtracted === undefined || others.length > 0) return undefined;
  return (isSubtracted ? subtractedIn : addedIn)('the equation in the text');
}

/** The sign of a lone pole only mirrors the response, so habit is all that there is to go by. */
function habitFor(ratios: readonly Ratio[], one: number): Preference<Sign> {
  const [subtracted, added] = SIGNS.map(({ sign }) => filterFrom(ratios, sign, one));
  if (subtracted?.sections.every(isFirstOrder) && added) {
    if (subtracted.sections.every(isAllPass))
      return { option: SUBTRACTED, reason: 'It gives an all-pass, which chance seldom does.' };
    if (isUnitGain(gainDb(added, 0)) && !isUnitGain(gainDb(subtracted, 0)))
      return { option: ADDED, reason: 'It gives a gain of 1 at DC, as a smoother has.' };
    if (subtracted.sections.every(({ a1 }) => -a1 < RARE_POLE))
      return { option: ADDED, reason: 'A pole near DC is far more common than one near Nyquist.' };
  }
  return { option: SUBTRACTED, reason: 'Most tools subtract it.' };
}

/** Whoever writes a₀ writes a denominator. Only a likelier filter with the other sign casts doubt on it. */
function preferDenominator(rank: (sign: Sign) => number, habit: Sign): Preference<Sign> {
  const reason = 'With an a₀ the numbers are a denominator, as in SciPy and MATLAB.';
  const [subtracted, added] = SIGNS.map(rank);
  if (added < subtracted) return { option: SUBTRACTED, reason };
  if (added === subtracted)
    return { option: SUBTRACTED, reason, rivals: habit === ADDED ? [ADDED] : [] };
  return subtracted < NAMED || added === PROVEN
    ? { ...prefer(SIGNS, rank, () => reason), rivals: [SUBTRACTED] }
    : { option: SUBTRACTED, reason, rivals: [ADDED] };
}

/** The factor that gives the feedback our signs. */
export function chooseSign({ ratios, convention }: Table, one: number, report: Report): number {
  if (ratios.every(({ feedback }) => feedback.every(({ value }) => value === 0))) return 1;
  const rank = ({ sign }: Sign): number => rankOf(ratios, sign, one);
  const choose = (preference: Preference<Sign>): number =>
    report.choose('feedback', 'Feedback', SIGNS, preference).sign;
  if (!convention) {
    const { option, reason } = habitFor(ratios, one);
    if (ratios.every(({ a0 }) => a0)) return choose(preferDenominator(rank, option));
    return choose(prefer(option === ADDED ? SIGNS.toReversed() : SIGNS, rank, () => reason));
  }

  const [stated, other] = convention.feedback === 'subtracted' ? SIGNS : SIGNS.toReversed();
  if (rank(stated) === UNSTABLE && rank(other) > UNSTABLE) {
    const reason = `${convention.reason} That leaves this filter unstable, and the other sign would not.`;
    return choose({ option: stated, reason });
  }
  if (rank(other) === PROVEN && rank(stated) < UNIT_GAIN) {
    const reason = `${convention.reason} But only the other sign gives a known type with a gain of exactly 1.`;
    return choose({ option: stated, reason, rivals: [other] });
  }
  if (stated.sign < 0) return choose({ option: stated, reason: convention.reason });
  report.notes.push(convention.reason);
  return stated.sign;
}
