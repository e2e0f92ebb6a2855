import { memo, type ReactNode } from 'react';
import { withWidthUnit } from '@/lib/design/edit';
import { KINDS } from '@/lib/design/kinds';
import { ATTENUATION_RANGE_DB, orderRangeOf, RIPPLE_RANGE_DB } from '@/lib/design/limits';
import type { Stage } from '@/lib/design/stage';
import { WIDTH_UNITS, type WidthUnit } from '@/lib/design/width';
import type { Range } from '@/lib/math/scalar';
import { useActions, useSampleRateHz, useStageValue } from '../store/hooks';
import { Slider, type SliderProps } from './Slider';

type NumberProperty = {
  [Key in keyof Stage]-?: Stage[Key] extends number ? Key : never;
}[keyof Stage];

function StageSlider({
  property,
  ...slider
}: { property: NumberProperty } & Omit<SliderProps, 'value' | 'onChange'>): ReactNode {
  const { editStage } = useActions();
  return (
    <Slider
      {...slider}
      value={useStageValue(property)}
      onChange={(value, motion) => editStage((stage) => ({ ...stage, [property]: value }), motion)}
    />
  );
}

const subscripted = (letter: string, index: number): ReactNode => (
  <var>
    {letter}
    <sub>{index}</sub>
  </var>
);

export const useBandHz = (): Range => {
  const sampleRateHz = useSampleRateHz();
  return [sampleRateHz / 10_000, sampleRateHz * 0.495];
};

export function FrequencySlider(): ReactNode {
  return (
    <StageSlider
      property="frequencyHz"
      name="Frequency"
      symbol={subscripted('f', 0)}
      tone="frequency"
      unit="Hz"
      range={useBandHz()}
    />
  );
}

export function EdgeSliders(): ReactNode {
  const shared = { tone: 'frequency', unit: 'Hz', range: useBandHz() } as const;
  return (
    <>
      <StageSlider
        property="lowEdgeHz"
        name="Lower edge"
        symbol={subscripted('f', 1)}
        {...shared}
      />
      <StageSlider
        property="highEdgeHz"
        name="Upper edge"
        symbol={subscripted('f', 2)}
        {...shared}
      />
    </>
  );
}

export function GainSlider(): ReactNode {
  return (
    <StageSlider property="gainDb" name="Gain" tone="gain" unit="dB" range={[-30, 30]} step={0.1} />
  );
}

export function OrderSlider(): ReactNode {
  return (
    <StageSlider
      property="order"
      name="Order"
      symbol={<var>N</var>}
      range={orderRangeOf(useStageValue('type'))}
      step={1}
    />
  );
}

export function RippleSlider(): ReactNode {
  return (
    <StageSlider property="rippleDb" name="Ripple" tone="q" unit="dB" range={RIPPLE_RANGE_DB} />
  );
}

export function AttenuationSlider(): ReactNode {
  return (
    <StageSlider
      property="attenuationDb"
      name="Attenuation"
      tone="gain"
      unit="dB"
      range={[3, ATTENUATION_RANGE_DB[1]]}
      step={1}
    />
  );
}

const UNIT_LABELS: Readonly<Record<WidthUnit, string>> = {
  q: 'Q',
  bw: 'oct',
  bwhz: 'Hz',
  slope: 'S',
};

const WidthUnitSelect = memo(function WidthUnitSelect({ unit }: { unit: WidthUnit }): ReactNode {
  const { editStage } = useActions();
  const { widthUnits } = KINDS[useStageValue('type')];
  if (widthUnits.length === 1) return null;
  return (
    <select
      className="live"
      aria-label="Width unit"
      value={unit}
      onChange={({ target }) =>
        editStage((stage, sampleRateHz) =>
          withWidthUnit(stage, target.value as WidthUnit, sampleRateHz),
        )
      }
    >
      {widthUnits.map((option) => (
        <option key={option} value={option}>
          {UNIT_LABELS[option]}
        </option>
      ))}
    </select>
  );
});

export function WidthSlider(): ReactNode {
  const { editStage } = useActions();
  const { unit, value } = useStageValue('width');
  const [lowHz, highHz] = useBandHz();
  const ranges: Record<WidthUnit, Range> = {
    q: [0.1, 100],
    bw: [0.02, 6],
    bwhz: [lowHz / 10, highHz],
    slope: [0.1, 3],
  };
  return (
    <Slider
      name={WIDTH_UNITS[unit].name}
      tone="q"
      value={value}
      unit={WIDTH_UNITS[unit].symbol}
      unitControl={<WidthUnitSelect unit={unit} />}
      range={ranges[unit]}
      onChange={(next, motion) =>
        editStage((stage) => ({ ...stage, width: { unit, value: next } }), motion)
      }
    />
  );
}
