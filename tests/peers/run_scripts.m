% Runs script_1.m, script_2.m, ... and writes what each computed and drew to result_1.json, ...
% Drawing takes long, so only the scripts listed in drawn.txt see a graphics toolkit.
1;

function result = run_script(name, test_signal)
  source(name);
  result = struct('output', sosfilt(sos, test_signal), 'x', x, 'y', y, 'f', f, ...
                  'magnitude', abs(h), 'poleRadii', abs(p));
  result.curves = numel(findall(0, 'type', 'line'));
  close all;
end

% jsonencode keeps only 15 decimals, however small the number.
function text = to_json(value)
  text = regexprep(['[', sprintf('%.17g,', value), ']'], {',?\]', '-?(NaN|Inf)'}, {']', 'null'});
end

pkg load signal;
warning('off', 'Octave:shadowed-function');
warning('off', 'Octave:gnuplot-graphics');
graphics_toolkit('gnuplot');
set(0, 'defaultfigurevisible', 'off');
test_signal = load('signal.txt');
drawn = load('drawn.txt');

mkdir('headless');
file = fopen('headless/available_graphics_toolkits.m', 'w');
fputs(file, "function list = available_graphics_toolkits(), list = {}; end\n");
fclose(file);

for index = 1:numel(glob('script_*.m'))
  if any(drawn == index), rmpath('headless'); else, addpath('headless'); end
  try
    result = run_script(sprintf('script_%d.m', index), test_signal);
    fields = cellfun(@(key) sprintf('"%s": %s', key, to_json(result.(key))), ...
                     fieldnames(result), 'UniformOutput', false);
    text = ['{', strjoin(fields', ', '), '}'];
  catch failure
    text = jsonencode(struct('error', failure.message));
  end
  file = fopen(sprintf('result_%d.json', index), 'w');
  fputs(file, text);
  fclose(file);
end
