import { SectionSelect } from '../equations/SectionSelect';
import { CoefficientTable } from '../figures/CoefficientTable';
import { ComparedMagnitude, ComparedPhase, ComparedTime } from '../figures/compare/compared-plots';
import { Measurements } from '../figures/Measurements';
import { PoleZero } from '../figures/plane/PoleZero';
import type { Slide } from '../slides/slide';
import { guarded } from '../ui/guarded';

const [plane, magnitude, time, phase, measured, table] = [
  PoleZero,
  ComparedMagnitude,
  ComparedTime,
  ComparedPhase,
  Measurements,
  CoefficientTable,
].map((Part, index) => <Part key={index} />);

/** The Lab's figures, as they are presented and embedded. Links rely on their ids. */
export const LAB_SLIDES: readonly (Slide & { title: string })[] = [
  {
    id: 'plots',
    title: 'One filter, four views',
    caption: 'Move a slider, or drag a pole or a dot, and watch all four change together.',
    parts: [plane, magnitude, time, phase],
  },
  {
    id: 'pole-zero',
    title: 'Poles and zeros',
    caption: 'A pole near the circle lifts the gain at its angle, and a zero pulls it down.',
    parts: [plane],
  },
  {
    id: 'magnitude',
    title: 'Magnitude',
    caption: 'The gain at each frequency. The readings are measured on this curve.',
    parts: [measured, magnitude],
  },
  {
    id: 'phase',
    title: 'Phase and group delay',
    caption: 'Where the phase falls most steeply, the group delay is longest.',
    parts: [phase],
  },
  {
    id: 'step',
    title: 'In time',
    caption: 'The nearer the poles are to the circle, the longer the output takes to settle.',
    parts: [time],
  },
  {
    id: 'coefficients',
    title: 'The five numbers',
    caption: 'One section’s six coefficients. Dividing by a₀ leaves the five that a program needs.',
    aside: <SectionSelect />,
    parts: [table, plane, magnitude],
    derivation: 'stage',
  },
].map((slide) => ({ ...slide, parts: guarded(slide.parts) }));
