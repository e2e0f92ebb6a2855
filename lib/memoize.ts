/** Computes once for each object. Designs and filters never change, so identity is enough. */
export function memoize<Key extends object, Value>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

/** As `memoize`, for a result that also depends on the sample rate. Only the last rate is kept. */
export function memoizeAtRate<Input extends object, Output>(
  compute: (input: Input, sampleRateHz: number) => Output,
): (input: Input, sampleRateHz: number) => Output {
  const results = new WeakMap<Input, { sampleRateHz: number; output: Output }>();
  return (input, sampleRateHz) => {
    const known = results.get(input);
    if (known?.sampleRateHz === sampleRateHz) return known.output;
    const output = compute(input, sampleRateHz);
    results.set(input, { sampleRateHz, output });
    return output;
  };
}
