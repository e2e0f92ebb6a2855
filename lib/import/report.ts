import { formatList } from '../text/format';

export type ChoiceId =
  | 'commas'
  | 'table'
  | 'layout'
  | 'letters'
  | 'leading'
  | 'scale'
  | 'feedback'
  | 'gain'
  | 'thousands'
  | 'channel';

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

  constructor(private readonly answers: Answers) {}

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

const MAX_LISTED_LINES = 6;

/** "line 3", "lines 3 and 7", "lines 1, 2, 3, 4, 5, 6 and 20 more". */
export function formatLines(lines: readonly number[]): string {
  const all = [...new Set(lines)];
  const listed = all.slice(0, MAX_LISTED_LINES).map(String);
  if (all.length > listed.length) listed.push(`${all.length - listed.length} more`);
  return `${all.length === 1 ? 'line' : 'lines'} ${formatList(listed)}`;
}
