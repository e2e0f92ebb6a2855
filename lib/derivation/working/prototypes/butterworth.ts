// Butterworth's low-pass prototype, pole by pole.
import { FAMILIES } from '../../../design/families/families';
import type { Shape } from '../../../design/families/family';
import type { WorkedStep } from '../board';
import { math } from '../terms';
import { ANGLE, PAIRS, prototypeLine, rootsByAngle } from './roots';

export function butterworthSteps(shape: Shape): WorkedStep[] {
  const roots = FAMILIES.butter.prototype(shape);
  const poles = rootsByAngle(
    'pole',
    roots.poles,
    shape.order,
    (angle, sign) => math`-sin(${angle}) + ${sign}*j*cos(${angle})`,
  );
  return [
    {
      id: 'circle-of-poles',
      title: 'The prototype: poles on a circle',
      reason: `The order $N$ counts the poles of a low-pass prototype, in a variable that we call $u$. They are spread evenly over the left half of the unit circle: pole $k$ is at an angle of ${ANGLE} from the upright axis. ${PAIRS}`,
      lines: [...poles, prototypeLine(roots)],
    },
  ];
}
