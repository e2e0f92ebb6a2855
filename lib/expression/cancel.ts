/** The factors of `from` that are left once each of `taken` has been struck out. Equal factors have equal keys. */
export function without<Factor>(
  from: readonly Factor[],
  taken: readonly Factor[],
  keyOf: (factor: Factor) => string = String,
): Factor[] {
  const left = [...from];
  for (const factor of taken) {
    const index = left.findIndex((other) => keyOf(other) === keyOf(factor));
    if (index >= 0) left.splice(index, 1);
  }
  return left;
}
