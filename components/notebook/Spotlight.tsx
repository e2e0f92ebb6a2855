'use client';

import { useEffect, type ReactNode } from 'react';
import styles from './notebook.module.css';

const TONES = ['frequency', 'q', 'gain', 'pole', 'zero', 'analog', 'quantized'] as const;
const SYMBOLS = TONES.map(
  (tone) => `:is(.katex, [data-term]).is-${tone}, .katex .is-${tone}`,
).join();

/** A word in a quantity's colour. Like a coloured symbol, it lights up its slider and its marks. */
export function Term({
  of,
  children,
}: {
  of: (typeof TONES)[number];
  children: ReactNode;
}): ReactNode {
  return (
    <span className={`${styles.term} is-${of}`} data-term="" tabIndex={0}>
      {children}
    </span>
  );
}

/** Watches for a symbol under the pointer or in focus. The style sheet does the lighting. */
export function Spotlight(): ReactNode {
  useEffect(() => {
    function light({ target }: Event): void {
      const symbol = target instanceof Element ? target.closest(SYMBOLS) : null;
      const tone = TONES.find((name) => symbol?.classList.contains(`is-${name}`));
      if (tone) document.documentElement.dataset.lit = tone;
      else delete document.documentElement.dataset.lit;
    }
    const listeners = new AbortController();
    for (const type of ['pointerover', 'focusin'])
      document.addEventListener(type, light, listeners);
    return () => listeners.abort();
  }, []);
  return null;
}
