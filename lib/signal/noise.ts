/** Gaussian noise of unit power. The same seed gives the same run, so that a link shows one picture. */
export function createNoise(seed: number): () => number {
  let state = seed;
  // The Park–Miller generator, whose products stay exact in doubles.
  const uniform = (): number => (state = (state * 48271) % 2147483647) / 2147483647;
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}
