import { useState, type HTMLAttributes } from 'react';

/** Answers whether the text was taken. If not, it stays in the field to be mended. */
export type Commit = (text: string) => boolean | Promise<boolean>;

type Field = HTMLInputElement | HTMLTextAreaElement;

interface Draft {
  readonly text: string;
  /** The value that it was typed over. If that changes by other means, the draft is dropped. */
  readonly over: string;
  readonly refused: boolean;
}

/**
 * The attributes of a field that commits on Enter or on leaving, so that half-typed text is never
 * judged. Escape gives up, and Shift+Enter breaks the line where the field has lines.
 */
export function useDraft(
  value: string,
  onCommit: Commit,
): HTMLAttributes<Field> & { value: string; autoComplete: string } {
  const [draft, setDraft] = useState<Draft>();
  if (draft && draft.over !== value) setDraft(undefined);

  async function commit(): Promise<void> {
    if (!draft) return;
    const taken = await onCommit(draft.text);
    setDraft((now) => (now !== draft ? now : taken ? undefined : { ...draft, refused: true }));
  }

  return {
    autoComplete: 'off',
    autoCapitalize: 'off',
    spellCheck: false,
    value: draft?.text ?? value,
    'aria-invalid': draft?.refused || undefined,
    onChange: ({ currentTarget }) =>
      setDraft({ text: currentTarget.value, over: value, refused: false }),
    onBlur: () => !draft?.refused && commit(),
    onKeyDown(event) {
      const hasLines = event.currentTarget instanceof HTMLTextAreaElement;
      if (event.key === 'Enter' && !(hasLines && event.shiftKey)) {
        if (hasLines) event.preventDefault();
        void commit();
      }
      if (event.key === 'Escape' && draft) {
        event.preventDefault();
        setDraft(undefined);
      }
    },
  };
}
