'use client';

import { useEffect, useRef, useState, type ReactNode } from 'react';

/** Wide content scrolls in a box of its own, which the keyboard can reach only when it does. */
export function ScrollBox({ label, children }: { label: string; children: ReactNode }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const [scrolls, setScrolls] = useState(false);

  useEffect(() => {
    const box = element.current;
    if (!box) return;
    const observer = new ResizeObserver(() => setScrolls(box.scrollWidth > box.clientWidth));
    for (const part of [box, ...box.children]) observer.observe(part);
    return () => observer.disconnect();
  }, []);

  return (
    <div
      ref={element}
      className="scroll-box"
      {...(scrolls && { tabIndex: 0, role: 'group', 'aria-label': label })}
    >
      <div>{children}</div>
    </div>
  );
}
