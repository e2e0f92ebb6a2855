import { bySubstitution, type MethodRow } from './method';

/** s = (z − 1)/(Tz). It keeps a stable filter stable, and damps it. */
export const backwardEuler: MethodRow = {
  label: 'Backward Euler',
  name: 'backward Euler',
  maxExcessZeros: Infinity,
  keepsAxis: false,
  ...bySubstitution(({ unitRadPerSecond }, sampleRateHz) => ({
    K: sampleRateHz / unitRadPerSecond,
    now: 1,
    before: 0,
  })),
};
