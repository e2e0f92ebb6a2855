import { activeStages, soleStage, type Design } from '../../design/design';
import { headerLines, lineComment } from '../header';
import type { Writer } from '../job';
import { paragraphs } from '../text';
import { designWarnings } from '../warnings';
import { checkOf, plotDecades } from './check';
import { BETWEEN_FUNCTIONS, pythonStage, tallList, toPython } from './python-stages';
import { parametersOf, roundingWarnings, settingsOf } from './recipe';

const NUMPY_NAMES =
  'arccos arccosh arcsin arcsinh arctan arctanh cos cosh exp log log10 log2 pi sin sinh sqrt tan tanh'.split(
    ' ',
  );

const FILTER_A_SIGNAL = `# Filter a signal: a tone on top of a step. Put your own in x.
f_tone = checks[0][0]
t = np.arange(4096)/fs
x = 0.5 + sin(2*pi*f_tone*t)
y = signal.sosfilt(sos, x)`;

const plots = (decades: number): string => `# Plot the response and the roots.
f = np.geomspace(fs/2e${decades}, fs/2, 4000, endpoint=False)
f = np.union1d(f, [hz for hz, _ in checks])
_, h = signal.sosfreqz(sos, worN=f, fs=fs)
# A first-order section would otherwise show a zero on a pole at the origin.
lengths = [3 if row[2] or row[5] else 2 for row in sos]
zeros = np.concatenate([np.roots(row[:3][:n]) for row, n in zip(sos, lengths)])
poles = np.concatenate([np.roots(row[3:][:n]) for row, n in zip(sos, lengths)])
circle = np.exp(2j*pi*np.linspace(0, 1, 361))

_, (magnitude, phase, plane) = plt.subplots(1, 3, figsize=(13, 4), constrained_layout=True)
magnitude.semilogx(f, 20*np.log10(np.maximum(np.abs(h), 1e-8)))
magnitude.set(xlabel="Frequency (Hz)", ylabel="Magnitude (dB)")
phase.semilogx(f, np.degrees(np.unwrap(np.angle(h))))
phase.set(xlabel="Frequency (Hz)", ylabel="Phase (degrees)")
plane.plot(circle.real, circle.imag, ":", color="gray")
plane.plot(zeros.real, zeros.imag, "o", fillstyle="none", label="Zeros")
plane.plot(poles.real, poles.imag, "x", label="Poles")
plane.set(xlabel="Real", ylabel="Imaginary", aspect="equal")
plane.legend()
plt.show()`;

function gainCheck(design: Design): string {
  const { points, tolerance, comment, holdsFor } = checkOf(design);
  const pairs = points.map((point) => toPython(`(${point.join(', ')})`));
  return `# ${comment}
checks = ${pairs.length > 1 ? tallList(pairs) : `[${pairs[0]}]`}
for hz, expected in checks:
    gain = abs(signal.sosfreqz(sos, worN=[hz], fs=fs)[1][0])
    print(f"Gain at {hz:g} Hz: {gain:.6f} (expected {expected:.6f})")
    assert ${holdsFor ? 'not unchanged or ' : ''}abs(gain - expected) < ${tolerance}`;
}

function designBlocks(design: Design): string[] {
  const sole = soleStage(design);
  const stages = activeStages(design).map((stage, index) =>
    pythonStage(stage, design.sampleRateHz, stage === sole, index + 1),
  );
  const [first = 'np.array([[1.0, 0, 0, 1, 0, 0]])', ...rest] = stages.map(
    ({ expression }) => expression,
  );
  const variables = [...settingsOf(design), ...(sole ? parametersOf(sole) : [])];
  const { holdsFor } = checkOf(design);
  const definitions = new Set(
    stages.flatMap(({ definition }) => definition?.split(BETWEEN_FUNCTIONS) ?? []),
  );
  return [
    variables
      .map(({ name, value, note }) => `${name} = ${value}${note ? `  # ${note}` : ''}`)
      .concat(holdsFor ? [`unchanged = ${holdsFor.join(' == ')}  # for the check below`] : [])
      .join('\n'),
    // Python's style wants two empty lines around a function.
    definitions.size > 0 ? `\n${[...definitions].join(BETWEEN_FUNCTIONS)}\n` : '',
    [
      '# One row for each section: b0, b1, b2, 1, a1, a2.',
      `sos = ${rest.length > 0 ? `np.vstack(${tallList([first, ...rest])})` : first}`,
      ...(design.preampDb === 0 ? [] : ['sos[0, :3] *= 10**(preamp_db/20)']),
    ].join('\n'),
  ];
}

export const writePython: Writer = (job) => {
  const { design } = job;
  const warnings = [...designWarnings(design), ...roundingWarnings(design)];
  const body = [
    ...designBlocks(design),
    gainCheck(design),
    FILTER_A_SIGNAL,
    plots(plotDecades(design)),
  ];
  const used = NUMPY_NAMES.filter((name) =>
    body.some((block) => new RegExp(`^[^#"\\n]*(?<![.\\w])${name}\\b`, 'm').test(block)),
  );
  const imports = `import matplotlib.pyplot as plt
import numpy as np
from numpy import ${used.join(', ')}
from scipy import ${body.some((block) => block.includes('linalg.')) ? 'linalg, ' : ''}signal`;
  const code = paragraphs(lineComment('#', headerLines(job, warnings)), imports, ...body);
  return { code, warnings };
};
