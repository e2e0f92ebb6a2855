// Changes that a recording asks of a design.
import { passes } from '../input-error';
import { roundToDigits } from '../math/scalar';
import { formatHz } from '../text/format';
import { describeStage } from './describe';
import type { Design } from './design';
import { checkStage } from './limits';
import { atSampleRate } from './sample-rate';
import { defaultStage, type Stage } from './stage';

/** Takes a new sample rate. Only a stage that no longer fits is changed, and each gets a note. */
export function withSampleRate(
  design: Design,
  sampleRateHz: number,
): { design: Design; notes: string[] } {
  const fits = (stage: Stage): boolean => passes(() => checkStage(stage, sampleRateHz));
  const fallback = defaultStage(sampleRateHz);
  const { frequencyHz, lowEdgeHz, highEdgeHz, width } = fallback;
  const notes: string[] = [];
  const stages = atSampleRate(design, sampleRateHz).stages.map((stage) => {
    const moved = { ...stage, frequencyHz, lowEdgeHz, highEdgeHz };
    const next = [stage, moved, { ...moved, width }].find(fits) ?? fallback;
    if (next !== stage)
      notes.push(
        `“${describeStage(stage)}” does not fit a sample rate of ${formatHz(sampleRateHz)}, and is now “${describeStage(next)}”.`,
      );
    return next;
  });
  return { design: { ...design, sampleRateHz, stages }, notes };
}

const HUM_Q = 10;

/** A notch on each tone. All are equally wide in hertz, so all settle equally fast. */
export function withNotchesAt(design: Design, tonesHz: readonly number[]): Design {
  const stages = tonesHz.map((hz): Stage => ({
    ...defaultStage(design.sampleRateHz),
    frequencyHz: roundToDigits(hz, 4),
    width: { unit: 'q', value: Math.round((HUM_Q * hz) / tonesHz[0]) },
  }));
  return { ...design, stages };
}
