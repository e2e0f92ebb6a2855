import fc from 'fast-check';
import { between, logBetween } from './designs';

/** Edges in rising order, by band: p for a pass edge and s for a stop edge. */
const LAYOUTS = ['ps', 'sp', 'spps', 'pssp'];

/** Of any band, from very easy to far past every family's limit. */
export const anySpecification = fc
  .record({
    layout: fc.constantFrom(...LAYOUTS),
    sampleRateHz: logBetween(1, 200_000),
    lowestWarped: logBetween(0.003, 1),
    steps: fc.array(logBetween(0.02, 6), { minLength: 3, maxLength: 3 }),
    rippleDb: logBetween(0.001, 6),
    attenuationDb: between(8, 150),
  })
  .map(({ layout, sampleRateHz, lowestWarped, steps, ...levels }) => {
    const warped = [lowestWarped];
    for (const step of steps) warped.push(warped.at(-1) * (1 + step));
    const edgesHz = (side) =>
      warped
        .filter((_, index) => layout[index] === side)
        .map((edge) => (Math.atan(edge) * sampleRateHz) / Math.PI);
    return {
      sampleRateHz,
      specification: { passHz: edgesHz('p'), stopHz: edgesHz('s'), ...levels },
    };
  });
