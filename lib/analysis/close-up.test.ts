import { expect, test } from 'vitest';
import { filterOf } from '../design/design';
import { designFrom } from '../link/design-keys';
import { complex, distance } from '../math/complex';
import { within } from '../math/scalar';
import { closeUpOf } from './close-up';
import { rootsOf } from './roots';

const NARROW = [0.5, 50, 12_000, 23_900].flatMap((hz) =>
  [5, 100, 10_000].flatMap((q) =>
    ['notch', 'peaking', 'allpass'].map((type) => `type=${type}&fs=48000&f0=${hz}&q=${q}`),
  ),
);

test.each(NARROW)('%s has a pole and a zero in view, a quarter of it apart', (query) => {
  const roots = rootsOf(filterOf(designFrom(query)));
  const { x, y } = closeUpOf(roots);
  const [zero, pole] = [roots.zeros, roots.poles].map((list) => list.find(({ im }) => im > 0));
  for (const { re, im } of [zero, pole]) expect(within(re, x) && within(im, y)).toBe(true);
  expect(distance(zero, pole) / (x[1] - x[0])).toBeGreaterThanOrEqual(0.25);
});

test('an integrator is passed over for a pole that has a gap, and a wire has nothing to show', () => {
  const { x } = closeUpOf({ zeros: [], poles: [complex(1), complex(0.999)] });
  expect(within(0.999, x) && within(1, x)).toBe(true);
  expect(x[1] - x[0]).toBeLessThan(0.005);
  expect(closeUpOf({ zeros: [], poles: [] })).toBeUndefined();
});
