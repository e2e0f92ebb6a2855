import { filterOf } from '../design/design';
import { SECTION_KEYS } from '../filter/filter';
import type { Range } from '../math/scalar';
import type { Writer } from './job';
import { negateFeedback, plainDecimal } from './text';
import { designWarnings, headroomWarnings, rateWarnings } from './warnings';

const DEVICE_RATES_HZ: Range = [44_100, 192_000];

/** The bank of a parametric equaliser, on the devices that have the largest. */
const BANK_SECTIONS = 10;

const bankWarnings = (count: number): string[] =>
  count <= BANK_SECTIONS
    ? []
    : [
        `This is ${count} biquads, and a miniDSP’s equaliser takes ${BANK_SECTIONS} at most (some take fewer). Share them between its input and output banks, or lower the order.`,
      ];

/** The format has no comments, and no comma after its last line. */
export const writeMiniDsp: Writer = ({ design }) => {
  const filter = filterOf(design);
  const lines = filter.sections
    .map(negateFeedback)
    .flatMap((section, index) => [
      `biquad${index + 1}`,
      ...SECTION_KEYS.map((name) => `${name}=${plainDecimal(section[name])}`),
    ]);
  return {
    code: `${lines.join(',\n')}\n`,
    warnings: [
      ...designWarnings(design),
      ...bankWarnings(filter.sections.length),
      ...rateWarnings(filter.sampleRateHz, 'A miniDSP', DEVICE_RATES_HZ),
      ...headroomWarnings(filter, 'the device clips at its output', 'the output'),
    ],
  };
};
