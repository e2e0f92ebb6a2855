import { EXPORT_IDS } from '../export/ids';
import { ATTENUATION_RANGE_DB, MAX_SECTIONS, RIPPLE_RANGE_DB } from '../design/limits';
import { DEFAULT_DIGITS } from '../derivation/decimal';
import { STEP_IDS } from '../derivation/step';
import { MAX_CHANNELS } from '../recording/recording';
import { SYNTHETIC_IDS } from '../recording/synthetic-ids';
import {
  choice,
  edges,
  identifier,
  integer,
  number,
  optional,
  point,
  toggle,
} from './setting-kinds';

/**
 * Every link key that says how a design is shown. Printed links rely on the keys and on their
 * fallbacks, so add to this table but never change it.
 */
export const SETTINGS = {
  view: optional(choice('present', 'embed')),
  fig: identifier,
  step: optional(choice(...STEP_IDS)),
  export: optional(choice(...EXPORT_IDS)),
  'derivation.show': choice('symbols', 'numbers'),
  'derivation.digits': integer('The number of digits', DEFAULT_DIGITS, [3, 12]),
  'derivation.names': toggle(false),
  'edit.stage': integer('The stage', 1, [1, MAX_SECTIONS]),
  'edit.section': integer('The section', 1, [1, MAX_SECTIONS]),
  'lab.derivation': toggle(false),
  'lab.closed-form': toggle(false),
  'lab.precision': toggle(false),
  'lab.structures': toggle(false),
  'bode.scale': choice('log', 'linear'),
  'bode.cursor': optional(number('The cursor', 0, [0, 1e12], 'Hz')),
  'magnitude.show': choice('whole', 'passband'),
  'phase.show': choice('phase', 'delay'),
  'time.show': choice('step', 'impulse'),
  'spec.pass': edges,
  'spec.stop': edges,
  'spec.ripple': number('The ripple', 1, RIPPLE_RANGE_DB, 'dB'),
  'spec.atten': number('The attenuation', 40, ATTENUATION_RANGE_DB, 'dB'),
  'spec.exact': choice('pass', 'stop'),
  'spec.unit': choice('hz', 'pi'),
  'flatten.width': number('The width of the ellipse', 1, [0.05, 1]),
  'zeros.null': number('The first null', 10, [1.05, 10]),
  'plane.magnify': toggle(false),
  compare: optional(choice('off', 'analog', 'methods')),
  'error.from': optional(number('The lower end of the band', 1, [1e-12, 1e12], 'Hz')),
  'error.to': optional(number('The upper end of the band', 1, [1e-12, 1e12], 'Hz')),
  'error.floor': optional(number('The floor', -60, [-300, 100], 'dB')),
  'stepper.n': integer('The sample', 0, [0, 19]),
  'stepper.input': choice('impulse', 'step'),
  'trapezoid.samples': integer('The number of samples', 6, [3, 40]),
  'map.weight': number('The weight', 0.5, [0, 1]),
  'map.point': point([-0.4, 1.2]),
  'prewarp.on': toggle(false),
  'mode.point': point([-0.15, 0.8]),
  'stairs.samples': integer('The number of samples', 8, [3, 40]),
  'stairs.fit': toggle(false),
  'expanded.decimals': integer('The number of decimals', 4, [2, 17]),
  'structure.form': choice('df1', 'df2', 'tdf2', 'svf'),
  'structure.trial': choice('agreement', 'levels', 'float32', 'retuning'),
  'rounded.section': integer('The section', 1, [1, MAX_SECTIONS]),
  'sim.show': choice('output', 'error'),
  'plant.resonance': number('The resonance', 300, [0.01, 1e6], 'Hz'),
  'plant.damping': number('The damping ratio', 0.02, [0.001, 0.9]),
  'loop.gain': number('The controller’s gain', 40, [0.001, 1e5], 'Hz'),
  'loop.delay': { ...integer('The delay', 1, [0, 8]), unit: 'samples' },
  'lead.on': toggle(false),
  'lead.centre': number('The centre of the lead', 80, [0.01, 1e6], 'Hz'),
  'lead.ratio': number('The ratio of the lead', 1.5, [1, 20]),
  'recording.signal': optional(choice(...SYNTHETIC_IDS)),
  'recording.channel': integer('The channel', 1, [1, MAX_CHANNELS]),
  'recording.both-ways': toggle(false),
  'adaptive.rule': choice('lms', 'rls'),
  'adaptive.step': number('The step size', 0.01, [0.0001, 0.5]),
  'adaptive.forgetting': number('The forgetting factor', 0.99, [0.5, 1]),
  'adaptive.radius': number('The pole radius', 0.95, [0.5, 0.9999]),
  'adaptive.snr': number('The level of the tone over the noise', 10, [-10, 60], 'dB'),
  'adaptive.motion': choice('ramp', 'jump'),
  'adaptive.moment': number('The moment', 50, [0, 100], '%'),
  'need.kind': choice('depth', 'tolerance', 'mask'),
  'need.depth': number('The depth', 40, [1, 180], 'dB'),
  'need.tolerance': number('The tolerance', 0.1, [0.0001, 10], 'dB'),
  'sim.tone': number('The tone', 0.013, [0.0001, 0.499], '× fs'),
  'sim.level': number('The level', -6, [-180, 0], 'dB'),
  'sim.accumulator': integer('The accumulator', 64, [8, 80]),
  'sim.rounding': choice('truncate', 'round'),
  'sim.overflow': choice('saturate', 'wrap'),
  'null.noise': number('The noise level', -60, [-340, 0], 'dB'),
};

export type SettingKey = keyof typeof SETTINGS;
export type Settings = { readonly [Key in SettingKey]: (typeof SETTINGS)[Key]['fallback'] };

export const SETTING_KEYS = Object.keys(SETTINGS) as SettingKey[];

export const DEFAULT_SETTINGS = Object.fromEntries(
  SETTING_KEYS.map((key) => [key, SETTINGS[key].fallback]),
) as Settings;
