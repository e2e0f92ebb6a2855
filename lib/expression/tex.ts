import type { Expression } from './expression';
import { symbolTex } from './symbols';

/** May print a node its own way, or return nothing to leave it to `toTex`. */
export type Override = (node: Expression) => string | undefined;

export const markTex = (tex: string): string => `{\\htmlClass{changed}{${tex}}}`;

const ungroup = (node: Expression): Expression =>
  node.kind === 'group' ? ungroup(node.inner) : node;

const isLeaf = (node: Expression): boolean => node.kind === 'symbol' || node.kind === 'number';

/** Whether the node ends in something like `cos ω₀`, which would swallow the next factor. */
function endsInBareCall(node: Expression): boolean {
  if (node.kind === 'binary') return node.operator === '*' && endsInBareCall(node.right);
  if (node.kind === 'mark' || node.kind === 'negate') return endsInBareCall(node.inner);
  return node.kind === 'call' && node.name !== 'sqrt' && node.name !== 'exp' && isLeaf(node.inner);
}

/** Written as cos² ω₀, with the power on the name. */
const isTrigonometric = (node: Expression): boolean =>
  node.kind === 'call' && /^(sin|cos|tan)$/.test(node.name);

function functionTex(name: string): string {
  if (/^a.*h$/.test(name)) return `\\operatorname{ar${name.slice(1)}}`;
  return `\\${name.replace(/^a/, 'arc').replace(/\d+/, '_{$&}')}`;
}

/** Factors stand side by side, unless that would read as one number or as a mixed fraction. */
export function joinFactors(left: string, right: string, needsDot = false): string {
  const startsWithNumber = /^(\{|\\htmlClass\{changed\})*(\d|\\dfrac|\\mathord)/.test(right);
  return `${left}${needsDot || startsWithNumber ? ' \\cdot ' : '\\,'}${right}`;
}

export function toTex(node: Expression, override?: Override): string {
  const print = (child: Expression): string => toTex(child, override);
  const bracket = (tex: string): string =>
    tex.includes('\\left(') ? `\\left[${tex}\\right]` : `\\left(${tex}\\right)`;
  const operand = (child: Expression): string => {
    const tex = print(child);
    return tex.startsWith('-') ? bracket(tex) : tex;
  };
  const small = (child: Expression): string =>
    print(ungroup(child)).replaceAll('\\dfrac', '\\frac');

  const own = override?.(node);
  if (own !== undefined) return own;
  switch (node.kind) {
    case 'number':
      return String(node.value).replace(/^(.*)e\+?(.*)$/, '($1 \\times 10^{$2})');
    case 'symbol':
      return node.tex ?? symbolTex(node.name);
    case 'group':
      return isLeaf(node.inner) ? print(node.inner) : bracket(print(node.inner));
    case 'mark':
      return markTex(print(node.inner));
    case 'negate':
      return `-${operand(node.inner)}`;
    case 'call':
      if (node.name === 'sqrt') return `\\sqrt{${print(node.inner)}}`;
      if (node.name === 'exp') return `e^{${small(node.inner)}}`;
      if (node.name === 'abs') return `\\left|${print(node.inner)}\\right|`;
      return `${functionTex(node.name)} ${isLeaf(node.inner) ? print(node.inner) : bracket(print(node.inner))}`;
    case 'binary':
      if (node.operator === '/')
        return `\\dfrac{${print(ungroup(node.left))}}{${print(ungroup(node.right))}}`;
      if (node.operator === '^' && isTrigonometric(node.left) && node.right.kind === 'number')
        return print(node.left).replace(' ', `^{${node.right.value}} `);
      // Without brackets, the power in sinh(s)^2 would fall on s.
      if (node.operator === '^' && node.left.kind === 'call' && node.left.name !== 'sqrt')
        return `{${bracket(print(node.left))}}^{${small(node.right)}}`;
      if (node.operator === '^') return `{${print(node.left)}}^{${small(node.right)}}`;
      if (node.operator === '*')
        return joinFactors(print(node.left), operand(node.right), endsInBareCall(node.left));
      return `${print(node.left)} ${node.operator} ${operand(node.right)}`;
  }
}
