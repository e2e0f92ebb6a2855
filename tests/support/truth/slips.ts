const number = (value) => ({ kind: 'number', value });

const OTHER_OPERATOR = { '+': '-', '-': '+', '*': '/', '/': '*' };

/** The slips that can be made at the root of a tree. */
function slipsAt(node) {
  if (node.kind === 'number') return [number(node.value + 1)];
  if (node.kind === 'symbol') return [number(0), number(1)];
  if (node.kind === 'negate') return [node.inner];
  if (node.kind === 'call')
    return [node.inner, { ...node, name: node.name === 'sin' ? 'cos' : 'sin' }];
  const operator = OTHER_OPERATOR[node.operator];
  return operator ? [{ ...node, operator }] : [];
}

/** Every tree that differs from this one by a single slip. Writing 1 for what is 1 is none. */
export const slips = (node, areEqual) => [
  ...slipsAt(node).filter((slip) => !areEqual(node, slip)),
  ...['left', 'right', 'inner'].flatMap((part) =>
    node[part] ? slips(node[part], areEqual).map((slip) => ({ ...node, [part]: slip })) : [],
  ),
];
