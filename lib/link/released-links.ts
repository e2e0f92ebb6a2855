// Links that have been released, and what each must open. Slides and handouts rely on every row,
// so add rows and never change one. The values follow from docs/links.md, not from the code.
//
// A new setting takes two lines: its default in FROZEN_SETTINGS, and a row in SETTING_LINKS.
import type { Method } from '../design/methods/methods';
import type { Stage } from '../design/stage';
import type { Arithmetic } from '../precision/word';
import type { Zooms } from './link';
import type { SettingKey, Settings } from './settings';

/** What is left out is as in FROZEN_DESIGN. A stage lists all that its type uses. */
export interface ReleasedDesign {
  readonly sampleRateHz?: number;
  readonly preampDb?: number;
  readonly arithmetic?: Partial<Arithmetic>;
  readonly stages: readonly Partial<Omit<Stage, 'formula'> & { formula: { text: string } }>[];
  /** By frequency in Hz, before any rounding. From SciPy's `bilinear`, `iirfilter` and `freqz`. */
  readonly gainsDb: Readonly<Record<number, number>>;
}

export interface ReleasedLink {
  readonly link: string;
  /** Without one, the page's own example opens. */
  readonly design?: ReleasedDesign;
  readonly held?: ReleasedDesign;
  /** Those that differ from FROZEN_SETTINGS. */
  readonly settings?: Partial<Settings>;
  readonly zooms?: Zooms;
  /** Without one, the link opens quietly. */
  readonly notice?: RegExp;
  /** How the page spells the same state. */
  readonly written?: string;
}

/** The example of the page on which the links are opened. */
export const PAGE_EXAMPLE = 'type=lowpass&fs=8000&f0=500&q=2';

export const FROZEN_DESIGN = { sampleRateHz: 44100, preampDb: 0, arithmetic: { kind: 'f64' } };

export const FROZEN_SETTINGS: Settings = {
  view: undefined,
  fig: undefined,
  step: undefined,
  export: undefined,
  'derivation.show': 'symbols',
  'derivation.digits': 7,
  'derivation.names': false,
  'lab.closed-form': false,
  'edit.stage': 1,
  'edit.section': 1,
  'rounded.section': 1,
  'bode.scale': 'log',
  'bode.cursor': undefined,
  'magnitude.show': 'whole',
  'phase.show': 'phase',
  'time.show': 'step',
  'plane.magnify': false,
  compare: undefined,
  'error.from': undefined,
  'error.to': undefined,
  'error.floor': undefined,
  'lab.derivation': false,
  'lab.precision': false,
  'lab.structures': false,
  'spec.pass': [],
  'spec.stop': [],
  'spec.ripple': 1,
  'spec.atten': 40,
  'spec.exact': 'pass',
  'spec.unit': 'hz',
  'flatten.width': 1,
  'zeros.null': 10,
  'stepper.input': 'impulse',
  'stepper.n': 0,
  'trapezoid.samples': 6,
  'prewarp.on': false,
  'map.weight': 0.5,
  'map.point': [-0.4, 1.2],
  'mode.point': [-0.15, 0.8],
  'stairs.samples': 8,
  'stairs.fit': false,
  'null.noise': -60,
  'expanded.decimals': 4,
  'structure.form': 'df1',
  'structure.trial': 'agreement',
  'recording.signal': undefined,
  'recording.channel': 1,
  'recording.both-ways': false,
  'adaptive.rule': 'lms',
  'adaptive.motion': 'ramp',
  'adaptive.step': 0.01,
  'adaptive.forgetting': 0.99,
  'adaptive.radius': 0.95,
  'adaptive.snr': 10,
  'adaptive.moment': 50,
  'plant.resonance': 300,
  'plant.damping': 0.02,
  'loop.gain': 40,
  'loop.delay': 1,
  'lead.on': false,
  'lead.centre': 80,
  'lead.ratio': 1.5,
  'need.kind': 'depth',
  'need.depth': 40,
  'need.tolerance': 0.1,
  'sim.tone': 0.013,
  'sim.level': -6,
  'sim.accumulator': 64,
  'sim.rounding': 'truncate',
  'sim.overflow': 'saturate',
  'sim.show': 'output',
};

/** One link for each value: `key=value` must give the setting that very value. */
const linksFor = <Key extends SettingKey>(key: Key, ...values: Settings[Key][]): ReleasedLink[] =>
  values.map((value) => ({ link: `${key}=${value}`, settings: { [key]: value } }));

const SETTING_LINKS: readonly ReleasedLink[] = [
  linksFor('view', 'present', 'embed'),
  linksFor('fig', 'stepper', 'shared-poles', 'float32'),
  linksFor('step', 'prototype', 'substitute', 'half-angle', 'table', 'insert', 'collect'),
  linksFor('step', 'tidy', 'alpha', 'raw', 'normalise', 'difference-equation'),
  linksFor('step', 'area', 'delays', 'integrator', 'solve-for-z'),
  linksFor('step', 'circle', 'symmetric', 'tangent', 'prewarp', 'octaves', 'squeeze'),
  linksFor('step', 'circle-of-poles', 'warp-edges', 'band', 'map', 'pair'),
  linksFor('export', 'json', 'python', 'matlab', 'c', 'c-fixed', 'webaudio', 'sox'),
  linksFor('export', 'cmsis-f32', 'cmsis-q15', 'cmsis-q31', 'minidsp', 'apo', 'latex'),
  linksFor('derivation.show', 'symbols', 'numbers'),
  linksFor('derivation.digits', 3, 12),
  linksFor('derivation.names', true),
  linksFor('lab.closed-form', true),
  linksFor('step', 'scale', 'roots', 'gain', 'poles', 'stable-range', 'hold', 'fractions'),
  linksFor('step', 'pairs', 'time', 'sample', 'combine'),
  linksFor('step', 'mask', 'reduce', 'order', 'corner'),
  linksFor('step', 'ellipse', 'degree', 'polynomial', 'sections'),
  linksFor('step', 'factor', 'residues', 'inverse', 'closed-form'),
  linksFor('edit.stage', 2, 32),
  linksFor('edit.section', 2, 32),
  linksFor('rounded.section', 2, 32),
  linksFor('mode.point', [-0.3, 7]),
  linksFor('stairs.samples', 3, 40),
  linksFor('stairs.fit', true),
  linksFor('plane.magnify', true),
  linksFor('compare', 'off', 'analog', 'methods'),
  linksFor('error.from', 20),
  linksFor('error.to', 16000),
  linksFor('error.floor', -80),
  linksFor('bode.scale', 'log', 'linear'),
  linksFor('bode.cursor', 0, 646.6),
  linksFor('magnitude.show', 'whole', 'passband'),
  linksFor('phase.show', 'phase', 'delay'),
  linksFor('time.show', 'step', 'impulse'),
  linksFor('lab.derivation', true),
  linksFor('lab.precision', true),
  linksFor('lab.structures', true),
  linksFor('spec.pass', [1000], [300, 3000]),
  linksFor('spec.stop', [1500], [150, 3500]),
  linksFor('spec.ripple', 0.001, 12),
  linksFor('spec.atten', 15, 160),
  linksFor('spec.exact', 'pass', 'stop'),
  linksFor('spec.unit', 'hz', 'pi'),
  linksFor('flatten.width', 0.05, 0.28),
  linksFor('zeros.null', 1.05, 1.75),
  linksFor('stepper.input', 'impulse', 'step'),
  linksFor('stepper.n', 0, 19),
  linksFor('trapezoid.samples', 3, 40),
  linksFor('prewarp.on', true),
  linksFor('map.weight', 0, 1),
  linksFor('map.point', [-0.2, 1.5]),
  linksFor('null.noise', -340, 0),
  linksFor('expanded.decimals', 2, 17),
  linksFor('structure.form', 'df1', 'df2', 'tdf2', 'svf'),
  linksFor('structure.trial', 'agreement', 'levels', 'float32', 'retuning'),
  linksFor('recording.signal', 'ecg50', 'ecg60', 'ripple', 'resolver', 'music'),
  linksFor('recording.channel', 2, 64),
  linksFor('recording.both-ways', true),
  linksFor('adaptive.rule', 'lms', 'rls'),
  linksFor('adaptive.motion', 'ramp', 'jump'),
  linksFor('adaptive.step', 0.001, 0.1),
  linksFor('adaptive.forgetting', 0.995),
  linksFor('adaptive.radius', 0.995),
  linksFor('adaptive.snr', 0),
  linksFor('adaptive.moment', 0, 100),
  linksFor('plant.resonance', 220),
  linksFor('plant.damping', 0.1),
  linksFor('loop.gain', 10),
  linksFor('loop.delay', 0, 8),
  linksFor('lead.on', true),
  linksFor('lead.centre', 120),
  linksFor('lead.ratio', 1, 20),
  linksFor('need.kind', 'depth', 'tolerance', 'mask'),
  linksFor('need.depth', 60),
  linksFor('need.tolerance', 0.5),
  linksFor('sim.tone', 0.25),
  linksFor('sim.level', -30),
  linksFor('sim.accumulator', 8, 80),
  linksFor('sim.rounding', 'truncate', 'round'),
  linksFor('sim.overflow', 'saturate', 'wrap'),
  linksFor('sim.show', 'output', 'error'),
].flat();

const q = (value: number): Stage['width'] => ({ unit: 'q', value });

const DEFAULT_NOTCH = { type: 'notch', frequencyHz: 1000, width: q(0.7071067811865476) } as const;

const DEFAULT_DESIGN: ReleasedDesign = {
  stages: [DEFAULT_NOTCH],
  gainsDb: { 700: -6.76586, 5000: -0.331408 },
};

const NOTCH_OF_Q_1: ReleasedDesign = {
  stages: [{ ...DEFAULT_NOTCH, width: q(1) }],
  gainsDb: { 700: -4.58549, 5000: -0.168864 },
};

const DEFAULT_LINKS: readonly ReleasedLink[] = [
  { link: '', written: PAGE_EXAMPLE },
  { link: 'v=1', written: PAGE_EXAMPLE },
  { link: 'type=notch', design: DEFAULT_DESIGN },
  {
    link: 'v=1&f0=50',
    design: {
      stages: [{ ...DEFAULT_NOTCH, frequencyHz: 50 }],
      gainsDb: { 40: -10.364854, 100: -2.761978 },
    },
    written: 'type=notch&fs=44100&f0=50&q=0.7071067811865476',
  },
  {
    link: 'fs=1000',
    design: {
      sampleRateHz: 1000,
      stages: [{ ...DEFAULT_NOTCH, frequencyHz: 100 }],
      gainsDb: { 70: -6.445931, 300: -0.511525 },
    },
    written: 'type=notch&fs=1000&f0=100&q=0.7071067811865476',
  },
  {
    link: 'fs=1e10',
    design: {
      sampleRateHz: 1e10,
      stages: [{ ...DEFAULT_NOTCH, frequencyHz: 1e9 }],
      gainsDb: { 7e8: -6.445931, 3e9: -0.511525 },
    },
    notice: /no f0.*too low/,
  },
  {
    link: 'type=peaking',
    design: {
      stages: [{ ...DEFAULT_NOTCH, type: 'peaking', gainDb: 6 }],
      gainsDb: { 1000: 6, 2000: 2.805802 },
    },
  },
  {
    link: 'type=butter-lowpass',
    design: {
      stages: [{ type: 'butter-lowpass', order: 2, frequencyHz: 1000 }],
      gainsDb: { 1000: -3.0103, 2000: -12.388006 },
    },
  },
  {
    link: 'type=butter-bandstop',
    design: {
      stages: [{ type: 'butter-bandstop', order: 2, lowEdgeHz: 900, highEdgeHz: 1100 }],
      gainsDb: { 900: -3.0103, 1050: -11.194004 },
    },
    written: 'type=butter-bandstop&fs=44100&order=2&f1=900&f2=1100',
  },
  {
    link: 'type=butter-bandpass&fs=1000',
    design: {
      sampleRateHz: 1000,
      stages: [{ type: 'butter-bandpass', order: 2, lowEdgeHz: 90, highEdgeHz: 110 }],
      gainsDb: { 90: -3.0103, 200: -36.936836 },
    },
  },
  {
    link: 'type=analog',
    design: {
      stages: [
        { type: 'analog', frequencyHz: 1000, formula: { text: '1/(s+1)' }, mapping: 'normalised' },
      ],
      gainsDb: { 1000: -3.0103, 10000: -21.687609 },
    },
  },
  {
    link: 'type=custom',
    design: { stages: [{ type: 'custom', b: [1], a: [1] }], gainsDb: { 1000: 0 } },
  },
];

const TYPE_LINKS: readonly ReleasedLink[] = [
  {
    link: 'type=lowpass&fs=48000&f0=3000&q=2',
    design: {
      sampleRateHz: 48000,
      stages: [{ type: 'lowpass', frequencyHz: 3000, width: q(2) }],
      gainsDb: { 2500: 5.702515, 10000: -22.93158 },
    },
  },
  {
    link: 'type=highpass&fs=48000&f0=3000&q=2',
    design: {
      sampleRateHz: 48000,
      stages: [{ type: 'highpass', frequencyHz: 3000, width: q(2) }],
      gainsDb: { 2500: 2.465997, 10000: 0.521168 },
    },
  },
  {
    link: 'type=bandpass&fs=48000&f0=3000&q=2',
    design: {
      sampleRateHz: 48000,
      stages: [{ type: 'bandpass', frequencyHz: 3000, width: q(2) }],
      gainsDb: { 2500: -1.936344, 10000: -17.225806 },
    },
  },
  {
    link: 'type=bandpass-skirt&fs=48000&f0=3000&q=2',
    design: {
      sampleRateHz: 48000,
      stages: [{ type: 'bandpass-skirt', frequencyHz: 3000, width: q(2) }],
      gainsDb: { 2500: 4.084256, 10000: -11.205206 },
    },
  },
  {
    link: 'type=notch&fs=48000&f0=3000&q=2',
    design: {
      sampleRateHz: 48000,
      stages: [{ type: 'notch', frequencyHz: 3000, width: q(2) }],
      gainsDb: { 2500: -4.440277, 10000: -0.083052 },
    },
  },
  {
    link: 'type=allpass&fs=48000&f0=3000&q=2',
    design: {
      sampleRateHz: 48000,
      stages: [{ type: 'allpass', frequencyHz: 3000, width: q(2) }],
      gainsDb: { 2500: 0, 10000: 0 },
    },
  },
  {
    link: 'type=peaking&fs=48000&f0=3000&q=2&gain=-9',
    design: {
      sampleRateHz: 48000,
      stages: [{ type: 'peaking', frequencyHz: 3000, width: q(2), gainDb: -9 }],
      gainsDb: { 2500: -5.667429, 10000: -0.200469 },
    },
  },
  {
    link: 'type=lowshelf&fs=48000&f0=3000&q=2&gain=-9',
    design: {
      sampleRateHz: 48000,
      stages: [{ type: 'lowshelf', frequencyHz: 3000, width: q(2), gainDb: -9 }],
      gainsDb: { 2500: -10.570018, 10000: 0.578889 },
    },
  },
  {
    link: 'type=highshelf&fs=48000&f0=3000&q=2&gain=-9',
    design: {
      sampleRateHz: 48000,
      stages: [{ type: 'highshelf', frequencyHz: 3000, width: q(2), gainDb: -9 }],
      gainsDb: { 2500: 1.570018, 10000: -9.578889 },
    },
  },
  {
    link: 'type=butter-lowpass&fs=8000&f0=1000&order=1',
    design: {
      sampleRateHz: 8000,
      stages: [{ type: 'butter-lowpass', order: 1, frequencyHz: 1000 }],
      gainsDb: { 1000: -3.0103, 3000: -15.437026 },
    },
  },
  {
    link: 'type=butter-highpass&fs=8000&f0=1000&order=16',
    design: {
      sampleRateHz: 8000,
      stages: [{ type: 'butter-highpass', order: 16, frequencyHz: 1000 }],
      gainsDb: { 800: -33.745282, 1000: -3.0103 },
    },
  },
  {
    link: 'type=butter-bandpass&f2=6k&f1=5k&order=3',
    design: {
      stages: [{ type: 'butter-bandpass', order: 3, lowEdgeHz: 5000, highEdgeHz: 6000 }],
      gainsDb: { 4000: -32.066283, 6000: -3.0103 },
    },
    written: 'type=butter-bandpass&fs=44100&order=3&f1=5000&f2=6000',
  },
  {
    link: 'type=cheby1-lowpass',
    design: {
      stages: [{ type: 'cheby1-lowpass', order: 2, rippleDb: 1, frequencyHz: 1000 }],
      gainsDb: { 800: -0.086317, 1050: -1.387588 },
    },
  },
  {
    link: 'type=cheby1-highpass',
    design: {
      stages: [{ type: 'cheby1-highpass', order: 2, rippleDb: 1, frequencyHz: 1000 }],
      gainsDb: { 800: -3.371422, 1050: -0.686763 },
    },
  },
  {
    link: 'type=cheby1-bandpass',
    design: {
      stages: [
        { type: 'cheby1-bandpass', order: 2, rippleDb: 1, lowEdgeHz: 900, highEdgeHz: 1100 },
      ],
      gainsDb: { 800: -13.005598, 1050: -0.199936 },
    },
  },
  {
    link: 'type=cheby1-bandstop',
    design: {
      stages: [
        { type: 'cheby1-bandstop', order: 2, rippleDb: 1, lowEdgeHz: 900, highEdgeHz: 1100 },
      ],
      gainsDb: { 800: -0.364686, 1050: -10.105258 },
    },
  },
  {
    link: 'type=cheby2-lowpass',
    design: {
      stages: [{ type: 'cheby2-lowpass', order: 2, attenuationDb: 40, frequencyHz: 1000 }],
      gainsDb: { 800: -33.438772, 1050: -41.793466 },
    },
  },
  {
    link: 'type=cheby2-highpass',
    design: {
      stages: [{ type: 'cheby2-highpass', order: 2, attenuationDb: 40, frequencyHz: 1000 }],
      gainsDb: { 800: -51.105, 1050: -38.374931 },
    },
  },
  {
    link: 'type=cheby2-bandpass',
    design: {
      stages: [
        { type: 'cheby2-bandpass', order: 2, attenuationDb: 40, lowEdgeHz: 900, highEdgeHz: 1100 },
      ],
      gainsDb: { 800: -44.706496, 1050: -24.487571 },
    },
  },
  {
    link: 'type=cheby2-bandstop',
    design: {
      stages: [
        { type: 'cheby2-bandstop', order: 2, attenuationDb: 40, lowEdgeHz: 900, highEdgeHz: 1100 },
      ],
      gainsDb: { 800: -21.380446, 1050: -47.399963 },
    },
  },
  {
    link: 'type=ellip-lowpass',
    design: {
      stages: [
        { type: 'ellip-lowpass', order: 2, rippleDb: 1, attenuationDb: 40, frequencyHz: 1000 },
      ],
      gainsDb: { 800: -0.083455, 1050: -1.392168 },
    },
  },
  {
    link: 'type=ellip-highpass',
    design: {
      stages: [
        { type: 'ellip-highpass', order: 2, rippleDb: 1, attenuationDb: 40, frequencyHz: 1000 },
      ],
      gainsDb: { 800: -3.411433, 1050: -0.684065 },
    },
  },
  {
    link: 'type=ellip-bandpass',
    design: {
      stages: [
        {
          type: 'ellip-bandpass',
          order: 2,
          rippleDb: 1,
          attenuationDb: 40,
          lowEdgeHz: 900,
          highEdgeHz: 1100,
        },
      ],
      gainsDb: { 800: -13.369006, 1050: -0.203759 },
    },
  },
  {
    link: 'type=ellip-bandstop',
    design: {
      stages: [
        {
          type: 'ellip-bandstop',
          order: 2,
          rippleDb: 1,
          attenuationDb: 40,
          lowEdgeHz: 900,
          highEdgeHz: 1100,
        },
      ],
      gainsDb: { 800: -0.368733, 1050: -10.341296 },
    },
  },
  {
    link: 'type=bessel-lowpass',
    design: {
      stages: [{ type: 'bessel-lowpass', order: 2, frequencyHz: 1000 }],
      gainsDb: { 800: -1.906485, 1050: -3.316751 },
    },
  },
  {
    link: 'type=bessel-highpass',
    design: {
      stages: [{ type: 'bessel-highpass', order: 2, frequencyHz: 1000 }],
      gainsDb: { 800: -4.626481, 1050: -2.728637 },
    },
  },
  {
    link: 'type=bessel-bandpass',
    design: {
      stages: [{ type: 'bessel-bandpass', order: 2, lowEdgeHz: 900, highEdgeHz: 1100 }],
      gainsDb: { 800: -11.032694, 1050: -0.822833 },
    },
  },
  {
    link: 'type=bessel-bandstop',
    design: {
      stages: [{ type: 'bessel-bandstop', order: 2, lowEdgeHz: 900, highEdgeHz: 1100 }],
      gainsDb: { 800: -0.59181, 1050: -8.922018 },
    },
  },
  {
    link: 'type=ellip-lowpass&fs=8000&f0=1000&order=5&ripple=0.1&atten=60dB&type.2=ellip-highpass&ripple.2=2&atten.2=30',
    design: {
      sampleRateHz: 8000,
      stages: [
        { type: 'ellip-lowpass', order: 5, rippleDb: 0.1, attenuationDb: 60, frequencyHz: 1000 },
        { type: 'ellip-highpass', order: 2, rippleDb: 2, attenuationDb: 30, frequencyHz: 800 },
      ],
      gainsDb: { 1000: -0.208127, 2000: -61.516252 },
    },
  },
  {
    link: 'type=butter-bandstop&fs=1000&order=2&f1=49&f2=51',
    design: {
      sampleRateHz: 1000,
      stages: [{ type: 'butter-bandstop', order: 2, lowEdgeHz: 49, highEdgeHz: 51 }],
      gainsDb: { 49: -3.0103, 50.2: -27.182211 },
    },
  },
  {
    link: 'type=analog&fs=8000&f0=1000&q=2&gain=12&hs=A/(s^2+s/Q+1)&sunit=f0',
    design: {
      sampleRateHz: 8000,
      stages: [
        {
          type: 'analog',
          frequencyHz: 1000,
          width: q(2),
          gainDb: 12,
          formula: { text: 'A/(s^2+s/Q+1)' },
          mapping: 'normalised',
        },
      ],
      gainsDb: { 1000: 12.0206, 3000: -24.396325 },
    },
  },
  {
    link: 'type=analog&fs=8000&f0=2000&hs=1000/(s+1000)&sunit=rad&prewarp=on',
    design: {
      sampleRateHz: 8000,
      stages: [
        {
          type: 'analog',
          frequencyHz: 2000,
          formula: { text: '1000/(s+1000)' },
          mapping: 'prewarped',
        },
      ],
      gainsDb: { 100: -0.947412, 2000: -22.011613 },
    },
  },
  {
    link: 'type=analog&hs=1/(s+1)&sunit=rad&prewarp=off',
    design: {
      stages: [{ type: 'analog', formula: { text: '1/(s+1)' }, mapping: 'plain' }],
      gainsDb: { 1: -16.072235, 10000: -97.636371 },
    },
    written:
      'type=analog&fs=44100&f0=1000&q=0.7071067811865476&gain=6&hs=1%2F%28s%2B1%29&sunit=rad&prewarp=off',
  },
  {
    link: 'type=custom&b=1,2,1',
    design: {
      stages: [{ type: 'custom', b: [1, 2, 1], a: [1] }],
      gainsDb: { 0: 12.0412, 11025: 6.0206 },
    },
    written: 'type=custom&fs=44100&b=1,2,1&a=1',
  },
  {
    link: 'type=custom&fs=8000&b=1,0,0,0.5&a=2,-2,1',
    design: {
      sampleRateHz: 8000,
      stages: [{ type: 'custom', b: [1, 0, 0, 0.5], a: [2, -2, 1] }],
      gainsDb: { 0: 3.521825, 1000: 0.231445 },
    },
  },
];

const WIDTH_LINKS: readonly ReleasedLink[] = [
  {
    link: 'type=bandpass&bw=1',
    design: {
      stages: [{ type: 'bandpass', frequencyHz: 1000, width: { unit: 'bw', value: 1 } }],
      gainsDb: { 700: -3.13765, 5000: -17.083333 },
    },
    written: 'type=bandpass&fs=44100&f0=1000&bw=1',
  },
  {
    link: 'bwhz=2&preamp=-3',
    design: {
      preampDb: -3,
      stages: [{ ...DEFAULT_NOTCH, width: { unit: 'bwhz', value: 2 } }],
      gainsDb: { 0: -3, 1001: -6.012456 },
    },
    written: 'type=notch&fs=44100&f0=1000&bwhz=2&preamp=-3',
  },
  {
    link: 'type=lowshelf&slope=1&gain=-12',
    design: {
      stages: [
        { type: 'lowshelf', frequencyHz: 1000, width: { unit: 'slope', value: 1 }, gainDb: -12 },
      ],
      gainsDb: { 500: -11.106712, 1000: -6 },
    },
    written: 'type=lowshelf&fs=44100&f0=1000&slope=1&gain=-12',
  },
  {
    link: 'type=highshelf&slope=0.5&gain=12',
    design: {
      stages: [
        { type: 'highshelf', frequencyHz: 1000, width: { unit: 'slope', value: 0.5 }, gainDb: 12 },
      ],
      gainsDb: { 500: 2.730658, 5000: 11.446418 },
    },
  },
];

const CASCADE_LINKS: readonly ReleasedLink[] = [
  {
    link: 'q=1&type.2=allpass&q.2=3&bypass.2=1',
    design: {
      ...NOTCH_OF_Q_1,
      stages: [
        ...NOTCH_OF_Q_1.stages,
        { type: 'allpass', frequencyHz: 1000, width: q(3), bypassed: true },
      ],
    },
    written: 'type=notch&fs=44100&f0=1000&q=1&type.2=allpass&f0.2=1000&q.2=3&bypass.2=1',
  },
  {
    link: 'bypass=1',
    design: { stages: [{ ...DEFAULT_NOTCH, bypassed: true }], gainsDb: { 1000: 0 } },
  },
  {
    link: 'fs=1000&f0=50&q=10&f0.2=100&bw.2=0.1&f0.3=150&bwhz.3=5',
    design: {
      sampleRateHz: 1000,
      stages: [
        { type: 'notch', frequencyHz: 50, width: q(10) },
        { type: 'notch', frequencyHz: 100, width: { unit: 'bw', value: 0.1 } },
        { type: 'notch', frequencyHz: 150, width: { unit: 'bwhz', value: 5 } },
      ],
      gainsDb: { 49: -8.41682, 99: -11.135593, 149: -8.620492 },
    },
  },
  {
    link: 'type=lowshelf&gain=3&type.2=highshelf&slope.2=1&gain.2=-9&type.3=butter-bandstop&order.3=3&f1.3=2000&f2.3=3000',
    design: {
      stages: [
        { ...DEFAULT_NOTCH, type: 'lowshelf', gainDb: 3 },
        { type: 'highshelf', frequencyHz: 1000, width: { unit: 'slope', value: 1 }, gainDb: -9 },
        { type: 'butter-bandstop', order: 3, lowEdgeHz: 2000, highEdgeHz: 3000 },
      ],
      gainsDb: { 500: 2.214915, 2200: -25.100198 },
    },
  },
  {
    link: 'q=1&type.2=analog&hs.2=s/(s+1000)&sunit.2=rad&prewarp.2=off&type.3=custom&b.3=1,1&a.3=2,-1',
    design: {
      stages: [
        ...NOTCH_OF_Q_1.stages,
        { type: 'analog', formula: { text: 's/(s+1000)' }, mapping: 'plain' },
        { type: 'custom', b: [1, 1], a: [2, -1] },
      ],
      gainsDb: { 100: 0.493312, 10000: -2.882558 },
    },
  },
];

/** The gain at f₀ of one low-pass, from each method's definition in mpmath. */
const METHOD_GAINS_DB: readonly (readonly [Method, number])[] = [
  ['bilinear', 6.0206],
  ['bilinear-plain', 5.363812],
  ['forward-euler', 11.601026],
  ['backward-euler', -1.827854],
  ['matched', 5.106563],
  ['impulse', 6.019921],
  ['zoh', 5.797565],
  ['foh', 5.571693],
];

const METHOD_LINKS: readonly ReleasedLink[] = [
  ...METHOD_GAINS_DB.map(([method, db]): ReleasedLink => ({
    link: `type=lowpass&fs=8000&f0=1000&q=2&method=${method}`,
    design: {
      sampleRateHz: 8000,
      stages: [{ type: 'lowpass', frequencyHz: 1000, width: q(2) }],
      gainsDb: { 1000: db },
    },
  })),
  {
    link: 'fs=10&bypass=1&type.2=analog&hs.2=1/s&sunit.2=rad&method.2=zoh',
    design: {
      sampleRateHz: 10,
      stages: [{ bypassed: true }, { type: 'analog', mapping: 'plain', method: 'zoh' }],
      gainsDb: { 5: -26.0206 },
    },
  },
];

const ARITHMETIC_LINKS: readonly ReleasedLink[] = [
  { link: 'q=1&arith=f64', design: NOTCH_OF_Q_1 },
  {
    link: 'q=1&arith=f32',
    design: { ...NOTCH_OF_Q_1, arithmetic: { kind: 'f32' } },
    written: 'type=notch&fs=44100&f0=1000&q=1&arith=f32',
  },
  {
    link: 'q=1&arith=fixed',
    design: { ...NOTCH_OF_Q_1, arithmetic: { kind: 'fixed', bits: 16, fractionBits: 14 } },
    written: 'type=notch&fs=44100&f0=1000&q=1&bits=16&frac=14',
  },
  {
    link: 'q=1&bits=12',
    design: { ...NOTCH_OF_Q_1, arithmetic: { kind: 'fixed', bits: 12, fractionBits: 10 } },
    written: 'type=notch&fs=44100&f0=1000&q=1&bits=12&frac=10',
  },
  {
    link: 'q=1&frac=13',
    design: { ...NOTCH_OF_Q_1, arithmetic: { kind: 'fixed', bits: 16, fractionBits: 13 } },
  },
  {
    link: 'q=1&bits=32&frac=28',
    design: { ...NOTCH_OF_Q_1, arithmetic: { kind: 'fixed', bits: 32, fractionBits: 28 } },
  },
];

const HOLD_LINKS: readonly ReleasedLink[] = [
  { link: 'hold.type=notch', held: DEFAULT_DESIGN },
  {
    link: 'q=1&hold.q=5',
    design: NOTCH_OF_Q_1,
    held: {
      stages: [{ ...DEFAULT_NOTCH, width: q(5) }],
      gainsDb: { 900: -2.769267, 2000: -0.075253 },
    },
    written: 'type=notch&fs=44100&f0=1000&q=1&hold.type=notch&hold.fs=44100&hold.f0=1000&hold.q=5',
  },
  {
    link: 'q=1&hold.fs=8000&hold.preamp=-6&hold.bits=12&hold.type=lowpass&hold.f0=500&hold.type.2=analog&hold.hs.2=s/(s+1)',
    design: NOTCH_OF_Q_1,
    held: {
      sampleRateHz: 8000,
      preampDb: -6,
      arithmetic: { kind: 'fixed', bits: 12, fractionBits: 10 },
      stages: [
        { ...DEFAULT_NOTCH, type: 'lowpass', frequencyHz: 500 },
        { type: 'analog', frequencyHz: 800, formula: { text: 's/(s+1)' } },
      ],
      gainsDb: { 500: -14.654904, 2000: -34.496196 },
    },
  },
];

const ZOOM_LINKS: readonly ReleasedLink[] = [
  {
    link: 'step=collect&export=json&bode.xrange=49,51',
    settings: { step: 'collect', export: 'json' },
    zooms: { 'bode.xrange': [49, 51] },
    written: `${PAGE_EXAMPLE}&step=collect&export=json&bode.xrange=49,51`,
  },
  {
    link: 'magnitude.yrange=-90,-25&phase.yrange=-180,180',
    zooms: { 'magnitude.yrange': [-90, -25], 'phase.yrange': [-180, 180] },
  },
  {
    link: 'pole-zero.xrange=0.8,1.05&pole-zero.yrange=-0.02,0.2',
    zooms: { 'pole-zero.xrange': [0.8, 1.05], 'pole-zero.yrange': [-0.02, 0.2] },
  },
  {
    link: 'step.xrange=0,40&signal.xrange=2.5,3.3',
    zooms: { 'step.xrange': [0, 40], 'signal.xrange': [2.5, 3.3] },
  },
];

const LENIENT_LINKS: readonly ReleasedLink[] = [
  { link: 'utm_source=mail', written: PAGE_EXAMPLE },
  {
    link: '?q=1/sqrt(2)&f0=1e3',
    design: { ...DEFAULT_DESIGN, stages: [{ ...DEFAULT_NOTCH, width: q(0.7071067811865475) }] },
  },
  { link: 'type=notch&gain=12&order=5', design: DEFAULT_DESIGN },
  {
    link: 'TYPE=Peaking&FS=44.1kHz&F0=1k&Q=0,707',
    design: {
      stages: [{ type: 'peaking', frequencyHz: 1000, width: q(0.707), gainDb: 6 }],
      gainsDb: { 1000: 6, 2000: 2.806236 },
    },
    written: 'type=peaking&fs=44100&f0=1000&q=0.707&gain=6',
  },
  {
    link: 'type=peaking&gain=+3dB',
    design: { stages: [{ ...DEFAULT_NOTCH, type: 'peaking', gainDb: 3 }], gainsDb: { 1000: 3 } },
  },
  {
    link: 'type=analog&hs=1%2Fs(s%20%2B%201)',
    design: {
      stages: [{ type: 'analog', frequencyHz: 1000, formula: { text: '1/s(s + 1)' } }],
      gainsDb: { 100: 19.971494, 10000: -43.345672 },
    },
  },
  {
    link: 'Bode.Scale=LINEAR&bode.cursor=1.5kHz',
    settings: { 'bode.scale': 'linear', 'bode.cursor': 1500 },
  },
  {
    link: 'lab.derivation=on&lab.precision=1&lab.structures',
    settings: { 'lab.derivation': true, 'lab.precision': true, 'lab.structures': true },
  },
  {
    link: 'spec.pass=0.25π,2kHz&spec.stop=[500 3000]',
    settings: { 'spec.pass': [1000, 2000], 'spec.stop': [500, 3000] },
  },
  { link: 'lab.derivation=off&lab.precision=0&lab.structures=false' },
];

export const RELEASED_LINKS: readonly ReleasedLink[] = [
  ...DEFAULT_LINKS,
  ...TYPE_LINKS,
  ...WIDTH_LINKS,
  ...CASCADE_LINKS,
  ...METHOD_LINKS,
  ...ARITHMETIC_LINKS,
  ...HOLD_LINKS,
  ...SETTING_LINKS,
  ...ZOOM_LINKS,
  ...LENIENT_LINKS,
];
