import { useEffect, useState, type ReactNode } from 'react';

const CONFIRM_MS = 2000;

/** Over plain HTTP there is no clipboard API, but copying a selection still works. */
function copyBySelecting(text: string): boolean {
  const focused = document.activeElement;
  const area = Object.assign(document.createElement('textarea'), {
    value: text,
    className: 'visually-hidden',
  });
  document.body.append(area);
  area.select();
  const copied = document.execCommand('copy');
  area.remove();
  if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  return copied;
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyBySelecting(text);
  }
}

interface Props {
  readonly label: string;
  readonly text: () => string;
  readonly className?: string;
}

export function CopyButton({ label, text, className }: Props): ReactNode {
  const [copied, setCopied] = useState(false);

  useEffect(() => {
    const timer = copied ? setTimeout(() => setCopied(false), CONFIRM_MS) : undefined;
    return () => clearTimeout(timer);
  }, [copied]);

  async function onClick(): Promise<void> {
    if (await copy(text())) setCopied(true);
    else prompt('This browser does not let the page copy. Copy the text from here:', text());
  }

  return (
    <button
      type="button"
      className={className}
      style={{ minWidth: `${label.length / 2 + 1}em` }}
      onClick={onClick}
      aria-live="polite"
    >
      {copied ? 'Copied' : label}
    </button>
  );
}
