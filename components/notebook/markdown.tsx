// How plain Markdown is set in a chapter.
import type { ComponentProps, ReactNode } from 'react';
import { ScrollBox } from '../ui/ScrollBox';
import { sitePath } from '../ui/site-path';

export function Heading({ id, children }: ComponentProps<'h2'>): ReactNode {
  return (
    <h2 id={id}>
      <a href={`#${id}`} className="heading-link">
        {children}
      </a>
    </h2>
  );
}

export function Anchor({ href = '', children }: ComponentProps<'a'>): ReactNode {
  return <a href={href.startsWith('/') ? sitePath(href) : href}>{children}</a>;
}

export function Table({ children }: ComponentProps<'table'>): ReactNode {
  return (
    <ScrollBox label="Table">
      <table className="prose-table">{children}</table>
    </ScrollBox>
  );
}

/** KaTeX sets a displayed formula as a span, and a long one must not widen the page. */
export function Span(props: ComponentProps<'span'>): ReactNode {
  const span = <span {...props} />;
  return props.className === 'katex-display' ? (
    <ScrollBox label="Equation">{span}</ScrollBox>
  ) : (
    span
  );
}
