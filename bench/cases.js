import { readFileSync } from 'node:fs';

/** From the built home page, since the list of chapters is TypeScript. */
export const CHAPTERS = [
  ...new Set(readFileSync('out/index.html', 'utf8').match(/(?<=href="\/learn\/)[a-z-]+/g)),
];

const harmonics = Array.from(
  { length: 15 },
  (_, index) => `f0.${index + 2}=${100 * (index + 2)}&q.${index + 2}=10`,
).join('&');

const ORDER_8 = 'type=butter-lowpass&order=8&fs=44100&f0=1000';
const CIRCUIT = 'type=analog&sunit=rad&prewarp=off&hs=R=100;L=10m;C=1u;1/(L*C*s^2%2BR*C*s%2B1)';

/** Where each chapter is busiest. A chapter that is not named here is measured at its top. */
const SCENES = {
  biquad: { query: 'type=lowpass&fs=8000&f0=1000&q=2', figure: 'forms' },
  prototypes: { figure: 'damping' },
  'bilinear-transform': { query: 'derivation.show=numbers', step: 'tangent' },
  methods: { figure: 'all' },
  cookbook: { query: 'derivation.show=numbers', step: 'tidy' },
  notch: { figure: 'worked' },
  butterworth: { figure: 'chain', sliderName: 'Lower edge' },
  specification: { figure: 'pulse' },
  structures: { figure: 'agreement' },
  quantization: { figure: 'simulator' },
  hum: { figure: 'recording' },
  'control-loop': { figure: 'margins' },
  'adaptive-notch': { figure: 'lost' },
};

function chapterCase(site, slug) {
  const { query = '', figure, step, sliderName } = SCENES[slug] ?? {};
  const scrollTo = step ? `[data-step=${step}]` : figure && `[data-slide=${figure}]`;
  return { url: `${site}/learn/${slug}/?${query}`, scrollTo, sliderName };
}

export const dragCases = (site, plainUrl) => ({
  'The plain method': { url: plainUrl },
  Lab: { url: `${site}/lab/` },
  'Lab, 16 sections in one Butterworth stage': {
    url: `${site}/lab/?type=butter-bandpass&order=16&f1=1000&f2=3000`,
    sliderName: 'Lower edge',
  },
  'Lab, with the working of a typed H(s) in view': {
    url: `${site}/lab/?type=analog&hs=(s/Q)/(s^2%2Bs/Q%2B1)`,
    scrollTo: '[data-step=collect]',
  },
  'Lab, with the working of a hold of order 4 in view': {
    url: `${site}/lab/?type=butter-lowpass&order=4&method=zoh&lab.derivation=on`,
    scrollTo: '[data-step=sample]',
  },
  'Lab, the ripple of an elliptic filter of order 12': {
    url: `${site}/lab/?type=ellip-lowpass&order=12&atten=80`,
    sliderName: 'Ripple',
  },
  'Lab, 16 notch stages': { url: `${site}/lab/?f0=1050&q=10&${harmonics}` },
  // All four orders stay within their limits, so that every row is designed and measured at each step.
  'Lab, a corner of the mask with its table': {
    url: `${site}/lab/?type=ellip-lowpass&fs=48000&order=5&f0=1000&atten=60&spec.pass=1000&spec.stop=3000&spec.atten=60`,
    handleName: 'Stop edge of the mask',
  },
  'Lab, order 8 by a zero-order hold': { url: `${site}/lab/?${ORDER_8}&method=zoh` },
  'Lab, order 8 with all methods compared': { url: `${site}/lab/?${ORDER_8}&compare=methods` },
  'Lab, a named value of a typed H(s)': { url: `${site}/lab/?${CIRCUIT}`, sliderName: 'R' },
  ...Object.fromEntries(CHAPTERS.map((slug) => [slug, chapterCase(site, slug)])),
  // Its steps all cost the same, and a whole sweep would take over a minute.
  'The plain method, slowed 4 times': { url: plainUrl, slowdown: 4, steps: 40 },
  'Lab, slowed 4 times': { url: `${site}/lab/`, slowdown: 4 },
});
