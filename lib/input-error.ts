/** Bad input. The message is shown to the reader, so it names the cause and the way out. */
export class InputError extends Error {
  constructor(
    message?: string,
    /** Text that would be taken in place of what was typed, and the words to offer it with. */
    readonly mend?: { readonly label: string; readonly text: string },
  ) {
    super(message);
  }
}

/** Runs `work` and hands back its InputError, if any. Other errors are our faults, and go on up. */
export function attempt<T>(work: () => T): T | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export const passes = (check: () => void): boolean => !(attempt(check) instanceof InputError);

/** A reader's text, cut to a length that fits in a message. */
export function quote(text: string): string {
  return `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
}
