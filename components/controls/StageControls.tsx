'use client';

import dynamic from 'next/dynamic';
import type { ComponentType, ReactNode } from 'react';
import { fieldsInUse, type Field } from '@/lib/design/kinds';
import { editedStage } from '@/lib/link/link';
import { useSelector } from '../store/hooks';
import { Boundary } from '../ui/Boundary';
import { CoefficientFields } from './CoefficientFields';
import {
  AttenuationSlider,
  EdgeSliders,
  FrequencySlider,
  GainSlider,
  OrderSlider,
  RippleSlider,
  WidthSlider,
} from './sliders';

const FormulaField = dynamic(async () => (await import('./FormulaField')).FormulaField);

/** In the order in which they are shown. */
const CONTROLS: Readonly<Record<Field, ComponentType>> = {
  formula: FormulaField,
  coefficients: CoefficientFields,
  frequency: FrequencySlider,
  edges: EdgeSliders,
  width: WidthSlider,
  gain: GainSlider,
  order: OrderSlider,
  ripple: RippleSlider,
  attenuation: AttenuationSlider,
};

/** The controls that the type of the edited stage calls for. */
export function StageControls(): ReactNode {
  // As text, so that a slider's move does not draw the other controls again.
  const inUse = useSelector(({ link }) => fieldsInUse(editedStage(link)).join()).split(',');

  return (Object.keys(CONTROLS) as Field[])
    .filter((field) => inUse.includes(field))
    .map((field) => {
      const Control = CONTROLS[field];
      return (
        <Boundary key={field}>
          <Control />
        </Boundary>
      );
    });
}
