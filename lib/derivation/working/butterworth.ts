// Butterworth's low-pass prototype, pole by pole.
import { FAMILIES } from '../../design/families/families';
import type { Stage } from '../../design/stage';
import { equal, type WorkedStep } from './board';
import { rootSymbol } from './root-lines';
import { angleTimes, distinctRoots, factored, pairValue } from './shapes';
import { math, PLUS_MINUS, symbol, value } from './terms';

export function butterworthSteps(stage: Stage): WorkedStep[] {
  const { order } = stage;
  const roots = FAMILIES.butter.prototype(stage);
  const poles = distinctRoots(roots.poles).map(({ root }, index) => {
    const angle = angleTimes((Math.PI * (2 * index + 1)) / (2 * order), value(1));
    const onCircle = math`-sin(${angle}) + ${root.im === 0 ? 0 : PLUS_MINUS}*j*cos(${angle})`;
    return equal(rootSymbol('u', 'pole', index), onCircle, pairValue(root));
  });
  return [
    {
      id: 'circle-of-poles',
      title: 'The prototype: poles on a circle',
      reason:
        'The order $N$ counts the poles of a low-pass prototype, in a variable that we call $u$. They are spread evenly over the left half of the unit circle: pole $k$ is at an angle of ${(2k - 1)}\\,\\pi/(2N)$ from the upright axis. A line with $\\pm$ stands for a conjugate pair.',
      lines: [...poles, equal(symbol('H_p(u)'), factored(math`u`, roots))],
    },
  ];
}
