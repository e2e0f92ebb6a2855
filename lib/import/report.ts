import { checkSampleRate } from '../design/limits';
import { formatList } from '../text/format';
import { checkOnLine } from './errors';

const MOST_OFFERED = 8;

export type ChoiceId =
  | 'filter'
  | 'domain'
  | 'powers'
  | 'commas'
  | 'table'
  | 'layout'
  | 'letters'
  | 'leading'
  | 'scale'
  | 'feedback'
  | 'gain'
  | 'thousands'
  | 'channel'
  | 'device'
  | 'alternative'
  | 'brackets'
  | 'bytes'
  | 'taps'
  | `branch-${number}`;

export interface Option {
  readonly id: string;
  readonly label: string;
}

/** A point on which the text could be read in more than one way. */
export interface Choice {
  readonly id: ChoiceId;
  readonly topic: string;
  readonly options: readonly Option[];
  /** The id of the option in force. */
  readonly taken: string;
  readonly reason: string;
  /** The ids of the options between which the evidence does not decide. Empty if it does. */
  readonly undecided: readonly string[];
}

/** What the reader overruled: an option's id for each choice, and the sample rate. */
export type Answers = Readonly<Partial<Record<ChoiceId, string>>> & {
  readonly sampleRateHz?: number;
};

export interface SampleRate {
  readonly hz: number;
  readonly from: 'text' | 'present' | 'answer';
  readonly line?: number;
}

export interface Preference<Kind> {
  readonly option: Kind;
  readonly reason: string;
  /** Other options that the evidence does not rule out. */
  readonly rivals?: readonly Kind[];
}

/** Gathers everything that the reader is told about a reading. Every guess goes through `choose`. */
export class Report {
  readonly notes: string[] = [];
  readonly warnings: string[] = [];
  readonly choices: Choice[] = [];

  /** The lines that could change the response, and were not used. */
  readonly unusedLines = new Set<number>();
  /** Set where a reader knows better than the first rate that the text mentions. */
  sampleRate?: SampleRate;

  constructor(private readonly answers: Answers) {}

  /** Answers with the rate in force, which is this one unless it was overruled. */
  stateRate(hz: number, line: number): number {
    if (this.answers.sampleRateHz !== undefined) return this.answers.sampleRateHz;
    checkOnLine(line, () => checkSampleRate(hz));
    this.sampleRate = { hz, from: 'text', line };
    return hz;
  }

  /** `warning` is given the lines in words, such as "lines 3 and 7". */
  leaveOut(lines: readonly number[], warning: (where: string) => string): void {
    if (lines.length === 0) return;
    for (const line of lines) this.unusedLines.add(line);
    const sentence = warning(formatLines(lines.toSorted((a, b) => a - b)));
    if (!this.warnings.includes(sentence)) this.warnings.push(sentence);
  }

  /** Filters that stand side by side are never chained, and nothing says which is wanted. */
  chooseOne<Kind extends Option>(
    id: ChoiceId,
    topic: string,
    options: readonly Kind[],
    reason: string,
    option = options[0],
  ): Kind {
    const offered = options.filter((other, index) => index < MOST_OFFERED || other === option);
    const rivals = offered.filter((other) => other !== option);
    const more = options.length - offered.length;
    const rest = more > 0 ? ` For one of the ${more} that are not offered, paste it alone.` : '';
    return this.choose(id, topic, offered, { option, reason: reason + rest, rivals });
  }

  choose<Kind extends Option>(
    id: ChoiceId,
    topic: string,
    options: readonly Kind[],
    { option: preferred, reason, rivals = [] }: Preference<Kind>,
  ): Kind {
    const taken = options.find((option) => option.id === this.answers[id]) ?? preferred;
    if (options.length > 1) {
      this.choices.push({
        id,
        topic,
        options: options.map(({ id, label }) => ({ id, label })),
        taken: taken.id,
        reason:
          taken === preferred
            ? reason
            : `You chose this. The notebook had taken “${preferred.label}”.`,
        undecided: rivals.length > 0 ? [preferred, ...rivals].map(({ id }) => id) : [],
      });
    }
    return taken;
  }
}

const LONGEST_LABEL = 32;

/** Words of the text, cut to fit a button. */
export const labelOf = (words: string): string =>
  words.length > LONGEST_LABEL ? `${words.slice(0, LONGEST_LABEL - 1)}…` : words;

const MAX_LISTED_LINES = 6;

/** "line 3", "lines 3 and 7", "lines 1, 2, 3, 4, 5, 6 and 20 more". */
export function formatLines(lines: readonly number[]): string {
  const all = [...new Set(lines)];
  const listed = all.slice(0, MAX_LISTED_LINES).map(String);
  if (all.length > listed.length) listed.push(`${all.length - listed.length} more`);
  return `${all.length === 1 ? 'line' : 'lines'} ${formatList(listed)}`;
}
