// A specification is kept as it was typed, sound or not, so that a slip in one edge loses no other.
import type { Specification } from '../design/specification/specification';
import { DEFAULT_SETTINGS, type Settings } from './settings';

export const specificationOf = (settings: Settings): Specification => ({
  passHz: settings['spec.pass'],
  stopHz: settings['spec.stop'],
  rippleDb: settings['spec.ripple'],
  attenuationDb: settings['spec.atten'],
});

export const withSpecification = (settings: Settings, specification: Specification): Settings => ({
  ...settings,
  'spec.pass': specification.passHz,
  'spec.stop': specification.stopHz,
  'spec.ripple': specification.rippleDb,
  'spec.atten': specification.attenuationDb,
});

export const NO_SPECIFICATION = specificationOf(DEFAULT_SETTINGS);

export const hasSpecification = (settings: Settings): boolean =>
  (['spec.pass', 'spec.stop', 'spec.ripple', 'spec.atten'] as const).some(
    (key) => String(settings[key]) !== String(DEFAULT_SETTINGS[key]),
  );
