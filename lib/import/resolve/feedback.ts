import type { Preference, Report } from '../report';
import type { Convention, Table } from '../source';
import { prefer, rankOf, UNSTABLE } from './evidence';

const SIGNS = [
  { id: 'subtracted', label: 'Subtracted, as in SciPy', sign: 1 },
  { id: 'added', label: 'Added, as in CMSIS', sign: -1 },
];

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

/** A difference equation in a comment settles the matter. */
export function conventionStatedIn(text: string): Convention | undefined {
  const terms = text.matchAll(/([-+]) {0,3}a_?\[?1\]? {0,3}[*·]? {0,3}y_?(?:1|[[(]n ?- ?1)/gi);
  const [sign, other] = new Set(Array.from(terms, (term) => term[1]));
  if (!sign || other) return undefined;
  return sign === '-'
    ? subtractedIn('the equation in the text')
    : addedIn('the equation in the text');
}

/** The factor that gives the feedback our signs. */
export function chooseSign({ ratios, convention }: Table, one: number, report: Report): number {
  if (ratios.every(({ feedback }) => feedback.every(({ value }) => value === 0))) return 1;
  const rank = ({ sign }: { sign: number }): number => rankOf(ratios, sign, one);
  const choose = (preference: Preference<(typeof SIGNS)[number]>): number =>
    report.choose('feedback', 'Feedback', SIGNS, preference).sign;
  if (!convention) return choose(prefer(SIGNS, rank, () => 'Most tools subtract it.'));

  const [stated, other] = convention.feedback === 'subtracted' ? SIGNS : SIGNS.toReversed();
  if (rank(stated) === UNSTABLE && rank(other) > UNSTABLE) {
    const reason = `${convention.reason} That leaves this filter unstable, and the other sign would not.`;
    return choose({ option: stated, reason });
  }
  if (stated.sign < 0) return choose({ option: stated, reason: convention.reason });
  report.notes.push(convention.reason);
  return stated.sign;
}
