import { filterOf } from '../design/design';
import { isSilent } from '../filter/filter';
import type { Range } from '../math/scalar';
import { headerLines, lineComment } from './header';
import type { Writer } from './job';
import { indent, paragraphs } from './text';
import { designWarnings, rateWarnings } from './warnings';

const CONTEXT_RATES_HZ: Range = [3000, 768_000];

const CREATE_FILTER = `// IIRFilterNode takes the coefficients as they are. BiquadFilterNode would not
// match: it reads a low-pass or high-pass Q in dB, and fixes a shelf's slope.
function createFilter(context) {
  if (context.sampleRate !== Math.fround(SAMPLE_RATE_HZ)) {
    throw new Error(\`This filter needs a context at \${SAMPLE_RATE_HZ} Hz.\`);
  }
  const nodes = SECTIONS.map((section) => new IIRFilterNode(context, section));
  const output = nodes.reduce((previous, node) => previous.connect(node));
  return { input: nodes[0], output };
}

// Usage:
//   const context = new AudioContext({ sampleRate: SAMPLE_RATE_HZ });
//   const filter = createFilter(context);
//   source.connect(filter.input);
//   filter.output.connect(context.destination);`;

export const writeWebAudio: Writer = (job) => {
  const filter = filterOf(job.design);
  const warnings = [
    ...designWarnings(job.design),
    ...(isSilent(filter) ? ['Web Audio refuses to make a node whose every b is 0.'] : []),
    ...rateWarnings(filter.sampleRateHz, 'Web Audio', CONTEXT_RATES_HZ),
  ];
  const sections = filter.sections.flatMap(({ b0, b1, b2, a1, a2 }) => [
    '{',
    `  feedforward: [${b0}, ${b1}, ${b2}],`,
    `  feedback: [1, ${a1}, ${a2}],`,
    '},',
  ]);
  const code = paragraphs(
    lineComment('//', headerLines(job, warnings)),
    `const SAMPLE_RATE_HZ = ${filter.sampleRateHz};`,
    `const SECTIONS = [\n${indent(sections, 2)}\n];`,
    CREATE_FILTER,
  );
  return { code, warnings };
};
