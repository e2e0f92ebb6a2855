import { bySubstitution, type MethodRow } from './method';

/** s = (z − 1)/T. It can make a stable filter unstable. */
export const forwardEuler: MethodRow = {
  label: 'Forward Euler',
  name: 'forward Euler',
  maxExcessZeros: 0,
  keepsAxis: false,
  ...bySubstitution(({ unitRadPerSecond }, sampleRateHz) => ({
    K: sampleRateHz / unitRadPerSecond,
    now: 0,
    before: 1,
  })),
};
