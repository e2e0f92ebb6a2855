import katex from 'katex';
import type { Expression } from './expression';
import { toTex } from './tex';

/** For TeX printed by us from a tree. A reader's text never comes here as it was typed. */
export const renderTex = (tex: string, displayMode = true): string =>
  katex.renderToString(tex, {
    displayMode,
    strict: 'ignore',
    trust: ({ command }) => command === '\\htmlClass' || command === '\\htmlData',
  });

export const renderFormula = (tree: Expression): string => renderTex(`H(s) = ${toTex(tree)}`);
