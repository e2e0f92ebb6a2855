import { activeStages, type Design } from '../../design/design';
import { headerLines, lineComment } from '../header';
import type { Writer } from '../job';
import { paragraphs } from '../text';
import { designWarnings } from '../warnings';
import { checkOf, plotDecades } from './check';
import { assign, matlabStage } from './matlab-stages';
import { roundingWarnings, settingsOf } from './recipe';

const FILTER_A_SIGNAL = `%% Filter a signal: a tone on top of a step. Put your own in x.
t = (0:4095)'/fs;
x = 0.5 + sin(2*pi*f_check(1)*t);
y = x;
for k = 1:size(sos, 1)
    y = filter(sos(k, 1:3), sos(k, 4:6), y);
end`;

const plots = (decades: number): string => `%% Plot the response and the roots.
f = unique([fs/2*logspace(-${decades}, -0.001, 4000), f_check]);
h = response(f);
z = [];
p = [];
for k = 1:size(sos, 1)
    % A first-order section would otherwise show a zero on a pole at the origin.
    n = 2 + any(sos(k, [3, 6]));
    z = [z; roots(sos(k, 1:n))];
    p = [p; roots(sos(k, 3 + (1:n)))];
end
circle = exp(2i*pi*linspace(0, 1, 361));

if exist('OCTAVE_VERSION', 'builtin') && isempty(available_graphics_toolkits())
    disp('This Octave has no graphics toolkit, so nothing is plotted.');
else
    figure;
    subplot(2, 2, 1);
    semilogx(f, 20*log10(max(abs(h), 1e-8)));
    xlabel('Frequency (Hz)');
    ylabel('Magnitude (dB)');
    subplot(2, 2, 3);
    semilogx(f, unwrap(angle(h))*180/pi);
    xlabel('Frequency (Hz)');
    ylabel('Phase (degrees)');
    subplot(1, 2, 2);
    plot(real(circle), imag(circle), ':', real(z), imag(z), 'o', real(p), imag(p), 'x');
    axis equal;
    title('Zeros (o) and poles (x)');
end`;

function gainCheck(design: Design): string {
  const { points, tolerance, comment, holdsFor } = checkOf(design);
  return `%% ${comment}
delays = @(f) exp(-2i*pi*(0:2)'*f/fs);
response = @(f) prod((sos(:, 1:3)*delays(f))./(sos(:, 4:6)*delays(f)), 1);
checks = [${points.map((point) => point.join(', ')).join('\n          ')}];
f_check = checks(:, 1)';
expected = checks(:, 2)';
gain = abs(response(f_check));
fprintf('Gain at %g Hz: %.6f (expected %.6f)\\n', [f_check; gain; expected]);
assert(${holdsFor ? '~unchanged || ' : ''}all(abs(gain - expected) < ${tolerance}));`;
}

export const writeMatlab: Writer = (job) => {
  const { design } = job;
  const warnings = [...designWarnings(design), ...roundingWarnings(design)];
  const stages = activeStages(design);
  const start = stages.length > 0 ? 'zeros(0, 6)' : '[1, 0, 0, 1, 0, 0]';
  const code = paragraphs(
    lineComment('%', headerLines(job, warnings)),
    [
      ...settingsOf(design).map(assign),
      `sos = ${start};  % one row for each section: b0, b1, b2, 1, a1, a2`,
    ].join('\n'),
    ...stages.map((stage) => matlabStage(stage, design.sampleRateHz, checkOf(design).holdsFor)),
    design.preampDb !== 0 && '%% Overall gain\nsos(1, 1:3) = sos(1, 1:3)*10^(preamp_db/20);',
    gainCheck(design),
    FILTER_A_SIGNAL,
    plots(plotDecades(design)),
  );
  return { code, warnings };
};
