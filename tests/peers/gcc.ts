import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { workbench } from './support';

const FLAGS = [
  ...['-std=c99', '-Wall', '-Wextra', '-pedantic', '-Wconversion', '-Wshadow', '-Werror'],
  ...['-fsanitize=undefined', '-fno-sanitize-recover=all', '-ffp-contract=off'],
  `-I${fileURLToPath(new URL('.', import.meta.url))}`,
];

const OWN_CALLS = {
  sample: 'biquad_sample',
  start: 'biquad_state state; memset(&state, 85, sizeof state); biquad_reset(&state)',
  state: '&state, ',
};

export const cmsisCalls = (sample) => ({ sample, start: 'biquad_init()', state: '' });

/** Filters in two blocks, so that the state has to carry over. */
const main = ({ sample, start, state }) => `#include "exported.c"
#include <stdio.h>
#include <string.h>

int main(void)
{
    static ${sample} in[4096], out[4096];
    unsigned count = 0;
    for (double x; scanf("%lf", &x) == 1;) in[count++] = (${sample})x;
    ${start};
    biquad_process(${state}in, out, 37);
    biquad_process(${state}in + 37, out + 37, count - 37);
    for (unsigned n = 0; n < count; n++) printf("%.17g\\n", (double)out[n]);
    return 0;
}
`;

export function compiler() {
  const { write, run } = workbench();
  return (code, input, calls = OWN_CALLS) => {
    write('exported.c', code);
    write('main.c', main(calls));
    expect(run('gcc', [...FLAGS, 'main.c', '-o', 'main']).stderr).toBe('');
    const lines = String(run('./main', [], input.join('\n')).stdout)
      .trim()
      .split('\n');
    return lines.map(Number);
  };
}
