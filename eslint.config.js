import next from 'eslint-config-next/core-web-vitals';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

/** Forbids imports from the named folders, whether by alias or by relative path. */
const folders = (...names) => ({
  regex: `^(@/|(\\.\\./)+)(${names.join('|')})(/|$)`,
  message: 'Imports go one way: app → content → components → lib.',
});
const plotly = { regex: '^plotly', message: 'components/plots is the one door to Plotly.' };
const userInterface = {
  regex: '^(react|react-dom|next|zustand)(/|$)',
  message: 'lib is plain TypeScript.',
};
const forbid = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

/** From the ground up. A folder may import only those before it, so none can form a ring. */
const LIB_FLOORS = {
  'numbers and signals': 'math expression text filter signal analysis precision recording',
  design: 'design realization',
  'formats and derivations': 'derivation export import',
  "the notebook's own state": 'link control lesson',
};
const COMPONENT_FOLDERS =
  'ui offline plots diagrams store controls equations export recording figures import slides lab notebook reference site';

/** One rule for each folder of `root`, against the folders that come after it. Tests may look up. */
function inOrder(root, names, patternsFor) {
  const order = names.split(' ');
  return order.slice(0, -1).map((name, index) => ({
    ...forbid([`${root}/${name}/**`], ...patternsFor(name), {
      regex: `^(@/${root}/|(\\.\\./)+)(${order.slice(index + 1).join('|')})/`,
      message: `${root}/${name} may import only from the folders before it in eslint.config.js.`,
    }),
    ignores: ['**/*.test.ts'],
  }));
}

const belowComponents = [folders('app', 'content', 'components'), plotly, userInterface];

export default defineConfig(
  globalIgnores(['out/', '.next/', 'test-results/', 'next-env.d.ts']),
  next,
  typescript.configs.strict,
  {
    files: ['{app,content,components,lib}/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  forbid(['app/**'], plotly),
  forbid(['content/**'], folders('app'), plotly),
  forbid(['components/**'], folders('app', 'content'), plotly),
  forbid(['components/plots/**'], folders('app', 'content')),
  inOrder('components', COMPONENT_FOLDERS, (name) => [
    folders('app', 'content'),
    ...(name === 'plots' ? [] : [plotly]),
  ]),
  forbid(['lib/**'], ...belowComponents),
  inOrder('lib', Object.values(LIB_FLOORS).join(' '), () => belowComponents),
  {
    files: ['lib/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'localStorage', 'location'] },
  },
);
