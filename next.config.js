import createMdx from '@next/mdx';

const basePath = (process.env.BASE_PATH ?? '').replace(/\/+$/, '');

const withMdx = createMdx({
  options: {
    remarkPlugins: ['remark-gfm', 'remark-math'],
    // Chapters are our own text, so their TeX may give a symbol its colour class.
    rehypePlugins: [
      'rehype-slug',
      ['rehype-katex', { trust: true, strict: false, macros: macros() }],
    ],
  },
});

/** The quantities that keep one colour throughout the book. */
export function macros() {
  return {
    '\\fzero': '\\htmlClass{is-frequency}{f_0}',
    '\\wzero': '\\htmlClass{is-frequency}{\\omega_0}',
    '\\Q': '\\htmlClass{is-q}{Q}',
    '\\A': '\\htmlClass{is-gain}{A}',
    '\\pole': '\\htmlClass{is-pole}{#1}',
    '\\zero': '\\htmlClass{is-zero}{#1}',
  };
}

export default withMdx({
  output: 'export',
  trailingSlash: true,
  basePath,
  env: { NEXT_PUBLIC_BASE_PATH: basePath },
  // `npm run typecheck` does this, so that `npm start` need not wait for it.
  typescript: { ignoreBuildErrors: true },
});
