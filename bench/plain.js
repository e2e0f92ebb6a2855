// The baseline: on every slider step, Plotly.react on four plots and katex.render on six equations.
const SAMPLE_RATE_HZ = 44100;
const boxes = (id, count) =>
  Array.from({ length: count }, () =>
    document.getElementById(id).appendChild(document.createElement('div')),
  );
const [plots, equations] = [boxes('plots', 4), boxes('equations', 6)];
const slider = document.querySelector('input');
const gridHz = Array.from({ length: 500 }, (_, index) => 10 * 2205 ** (index / 499));
const circle = Array.from({ length: 181 }, (_, index) => (index * Math.PI) / 90);

function draw() {
  const omega = (2 * Math.PI * 4.41 * 4950 ** (slider.value / 1000)) / SAMPLE_RATE_HZ;
  const [cos, alpha] = [Math.cos(omega), Math.sin(omega) / Math.SQRT2];
  const [b0, a1, a2] = [1, -2 * cos, 1 - alpha].map((value) => value / (1 + alpha));
  const phase = gridHz.map((hz) => {
    const rad = (2 * Math.PI * hz) / SAMPLE_RATE_HZ;
    return -Math.atan((alpha * Math.sin(rad)) / (Math.cos(rad) - cos));
  });
  const step = [];
  for (let n = 0; n < 100; n++) {
    step.push(b0 + (n > 0 ? a1 - a1 * step[n - 1] : 0) + (n > 1 ? b0 - a2 * step[n - 2] : 0));
  }
  const poleIm = Math.sqrt(Math.max(0, a2 - (a1 * a1) / 4));
  const traces = [
    [
      { x: circle.map(Math.cos), y: circle.map(Math.sin) },
      { x: [cos, cos], y: [Math.sin(omega), -Math.sin(omega)], mode: 'markers' },
      { x: [-a1 / 2, -a1 / 2], y: [poleIm, -poleIm], mode: 'markers' },
    ],
    [{ x: gridHz, y: phase.map((rad) => 20 * Math.log10(Math.cos(rad))) }],
    [{ y: step }],
    [{ x: gridHz, y: phase.map((rad) => (rad * 180) / Math.PI) }],
  ];
  plots.forEach((plot, index) => {
    const layout = {
      width: 480,
      height: 280,
      margin: { l: 54, r: 12, t: 6, b: 40 },
      showlegend: false,
      xaxis: { type: index % 2 ? 'log' : 'linear' },
    };
    window.Plotly.react(plot, traces[index], layout, { displayModeBar: false });
  });

  const [B0, A1, A2] = [b0, a1, a2].map((value) => value.toFixed(7));
  [
    `\\omega_0 = 2\\pi f_0 / f_s = ${omega.toFixed(7)}`,
    `\\alpha = \\frac{\\sin\\omega_0}{2Q} = ${alpha.toFixed(7)}`,
    `a_0 = 1 + \\alpha = ${(1 + alpha).toFixed(7)}`,
    `H(z) = \\frac{${B0} ${A1} z^{-1} + ${B0} z^{-2}}{1 ${A1} z^{-1} + ${A2} z^{-2}}`,
    `H(z) = ${B0} \\frac{1 ${(-2 * cos).toFixed(7)} z^{-1} + z^{-2}}{1 ${A1} z^{-1} + ${A2} z^{-2}}`,
    `y[n] = ${B0} x[n] ${A1} x[n-1] + ${B0} x[n-2] - (${A1}) y[n-1] - ${A2} y[n-2]`,
  ].forEach((tex, index) => window.katex.render(tex, equations[index], { displayMode: true }));
}

slider.addEventListener('input', draw);
draw();
