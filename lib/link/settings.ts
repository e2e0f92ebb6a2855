import { EXPORT_IDS } from '../export/ids';
import { MAX_SECTIONS } from '../design/limits';
import { STEP_IDS } from '../derivation/step';
import { choice, integer, number, optional, toggle } from './setting-kinds';

/**
 * Every link key that says how a design is shown. Printed links rely on the keys and on their
 * fallbacks, so add to this table but never change it.
 */
export const SETTINGS = {
  step: optional(choice(...STEP_IDS)),
  export: optional(choice(...EXPORT_IDS)),
  'derivation.show': choice('symbols', 'numbers'),
  'edit.stage': integer('The stage', 1, [1, MAX_SECTIONS]),
  'edit.section': integer('The section', 1, [1, MAX_SECTIONS]),
  'lab.derivation': toggle(false),
  'bode.scale': choice('log', 'linear'),
  'bode.cursor': optional(number('The cursor', 0, [0, 1e12], 'Hz')),
  'phase.show': choice('phase', 'delay'),
  'time.show': choice('step', 'impulse'),
};

export type SettingKey = keyof typeof SETTINGS;
export type Settings = { readonly [Key in SettingKey]: (typeof SETTINGS)[Key]['fallback'] };

export const SETTING_KEYS = Object.keys(SETTINGS) as SettingKey[];

export const DEFAULT_SETTINGS = Object.fromEntries(
  SETTING_KEYS.map((key) => [key, SETTINGS[key].fallback]),
) as Settings;
