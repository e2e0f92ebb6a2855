'use client';

import { useEffect, useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import type { Numbers } from '@/lib/derivation/scope';
import { fillSlots, slotHtml, slotPlain, slotText, type Equation } from '@/lib/derivation/slots';
import { cancelAtRest, whenAtRest } from '../rest';
import { useNumbers } from '../store/hooks';
import { ScrollBox } from '../ui/ScrollBox';

interface Props {
  readonly equation: Equation;
  readonly numbers: Numbers;
}

function write(element: Element, html: string): void {
  // Changing a text node is much cheaper than parsing, and nearly every number is only text.
  const { firstChild, lastChild } = element;
  if (firstChild !== lastChild || !firstChild || html.includes('<')) element.innerHTML = html;
  else if (firstChild.nodeValue !== html) firstChild.nodeValue = html;
}

function Slotted({ equation, numbers }: Props): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const [markup] = useState(() => ({ __html: fillSlots(equation, numbers) }));
  const slots = useRef<Record<'shown' | 'spoken', HTMLElement[]>>(undefined);
  const texts = useMemo(
    () => equation.slots.map((slot) => slotText(slot, numbers)),
    [equation, numbers],
  );

  useLayoutEffect(() => {
    const find = (tag: string): HTMLElement[] => [
      ...(element.current?.querySelectorAll<HTMLElement>(`${tag}[data-slot]`) ?? []),
    ];
    slots.current ??= { shown: find('span'), spoken: find('mn') };
    for (const slot of slots.current.shown) write(slot, slotHtml(texts[Number(slot.dataset.slot)]));
  }, [texts]);

  // Screen readers get the MathML, which can wait until the slider stops.
  useEffect(() => {
    const speak = (): void =>
      slots.current?.spoken.forEach((slot) =>
        write(slot, slotPlain(texts[Number(slot.dataset.slot)])),
      );
    whenAtRest(speak);
    return () => cancelAtRest(speak);
  }, [texts]);

  return (
    <div
      ref={element}
      className={texts.length > 0 ? 'live' : undefined}
      dangerouslySetInnerHTML={markup}
    />
  );
}

/** An equation typeset at build time, with the given numbers in its slots. */
export function EquationWith(props: Props): ReactNode {
  return (
    <ScrollBox label="Equation">
      <Slotted key={props.equation.html} {...props} />
    </ScrollBox>
  );
}

/** The same, with the numbers of the design. */
export function LiveEquation({ equation }: { equation: Equation }): ReactNode {
  return <EquationWith equation={equation} numbers={useNumbers()} />;
}
