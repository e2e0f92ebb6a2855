import { useState, type ReactNode } from 'react';
import { evaluateReal } from '@/lib/expression/expression';
import { freeDefinitions, type Definition, type Formula } from '@/lib/expression/formula';
import { setsDegree, withValue, writeValue } from '@/lib/expression/named-values';
import { nameParts } from '@/lib/expression/names';
import { MAX_DEGREE } from '@/lib/expression/rational';
import { niceAbove, roundToDigits, within } from '@/lib/math/scalar';
import { useActions, useStageValue } from '../store/hooks';
import { Slider, type SliderProps } from './Slider';

type Track = Pick<SliderProps, 'range' | 'step'>;

/** Two decades either way, or a straight track through 0 for a value that has no logarithm. */
function trackAround(value: number): Track {
  if (value > 0) {
    const decade = Math.round(Math.log10(value));
    return { range: [Number(`1e${decade - 2}`), Number(`1e${decade + 2}`)] };
  }
  const reach = roundToDigits(niceAbove(-2 * value || 1), 1);
  return { range: [-reach, reach], step: roundToDigits(reach / 100, 1) };
}

function NamedSlider({
  formula,
  definition,
}: {
  formula: Formula;
  definition: Definition;
}): ReactNode {
  const { editStage } = useActions();
  const { name, tree, unit } = definition;
  const value = evaluateReal(tree);
  // The track holds still under a drag, and moves only for a value that is typed beyond it.
  const [track, setTrack] = useState(() => trackAround(value));
  if (!within(value, track.range) && within(value, trackAround(value).range))
    setTrack(trackAround(value));

  return (
    <Slider
      name={name.includes('\\') ? nameParts(name).join('') : name}
      tone="analog"
      isShort={name.length <= 4 && unit.length <= 2}
      value={value}
      unit={unit}
      {...(setsDegree(formula.tree, name) ? { range: [0, MAX_DEGREE], step: 1 } : track)}
      write={(shown) => writeValue(formula, definition, roundToDigits(shown, 7))}
      onChange={(next, motion) =>
        editStage((stage) => ({ ...stage, formula: withValue(stage.formula, name, next) }), motion)
      }
    />
  );
}

/** A slider for each value that the typed H(s) defines. */
export function NamedSliders(): ReactNode {
  const formula = useStageValue('formula');
  return freeDefinitions(formula).map((definition) => (
    <NamedSlider key={definition.name} formula={formula} definition={definition} />
  ));
}
