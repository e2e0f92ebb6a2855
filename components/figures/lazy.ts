'use client';

// Figures that only some chapters use. Each is fetched only by the pages that show it.
import dynamic from 'next/dynamic';

export const Value = dynamic(async () => (await import('./Value')).Value);
export const Stepper = dynamic(async () => (await import('./Stepper')).Stepper);
export const SPlane = dynamic(async () => (await import('./analog/SPlane')).SPlane);
export const AnalogMagnitude = dynamic(
  async () => (await import('./analog/analog-responses')).AnalogMagnitude,
);
export const AnalogStep = dynamic(
  async () => (await import('./analog/analog-responses')).AnalogStep,
);
export const Trapezoids = dynamic(async () => (await import('./analog/Trapezoids')).Trapezoids);
export const PlaneMap = dynamic(async () => (await import('./analog/PlaneMap')).PlaneMap);
export const Prewarp = dynamic(async () => (await import('./analog/Prewarp')).Prewarp);
export const Warping = dynamic(async () => (await import('./analog/Prewarp')).Warping);
export const OriginalPlane = dynamic(
  async () => (await import('./compare/OriginalPlane')).OriginalPlane,
);
export const ErrorLine = dynamic(async () => (await import('./compare/ErrorLine')).ErrorLine);
export const ComparedMagnitude = dynamic(
  async () => (await import('./compare/compared-plots')).ComparedMagnitude,
);
export const ComparedPhase = dynamic(
  async () => (await import('./compare/compared-plots')).ComparedPhase,
);
export const ComparedTime = dynamic(
  async () => (await import('./compare/compared-plots')).ComparedTime,
);
export const SampledMode = dynamic(async () => (await import('./methods/SampledMode')).SampledMode);
export const TypedDerivation = dynamic(
  async () => (await import('../equations/TypedDerivation')).TypedDerivation,
);
export const Code = dynamic(async () => (await import('../export/ExportPanel')).ExportPanel);
export const PrototypePlane = dynamic(
  async () => (await import('./butterworth/PrototypePlane')).PrototypePlane,
);
export const CoefficientCount = dynamic(
  async () => (await import('./butterworth/expanded')).CoefficientCount,
);
export const ExpandedForm = dynamic(
  async () => (await import('./butterworth/expanded')).ExpandedForm,
);
export const SpecificationPanel = dynamic(
  async () => (await import('./specification/SpecificationPanel')).SpecificationPanel,
);
export const SectionTable = dynamic(async () => (await import('./SectionTable')).SectionTable);
export const StructureDiagram = dynamic(
  async () => (await import('./structures/StructureDiagram')).StructureDiagram,
);
export const ArithmeticControls = dynamic(
  async () => (await import('../controls/ArithmeticControls')).ArithmeticControls,
);
export const RoundedTable = dynamic(
  async () => (await import('./precision/rounding')).RoundedTable,
);
export const RoundingReport = dynamic(
  async () => (await import('./precision/rounding')).RoundingReport,
);
export const PoleGrid = dynamic(async () => (await import('./precision/PoleGrid')).PoleGrid);
export const WordLength = dynamic(async () => (await import('./precision/WordLength')).WordLength);

export const OpenLoop = dynamic(async () => (await import('./control/OpenLoop')).OpenLoop);
export const ClosedLoop = dynamic(async () => (await import('./control/ClosedLoop')).ClosedLoop);
export const LoopControls = dynamic(
  async () => (await import('./control/loop-panel')).LoopControls,
);
export const LoopReadings = dynamic(
  async () => (await import('./control/loop-panel')).LoopReadings,
);

export const RecordingPlots = dynamic(
  async () => (await import('../recording/RecordingPlots')).RecordingPlots,
);
export const Tracker = dynamic(async () => (await import('./adaptive/Tracker')).Tracker);
export const TrackerControls = dynamic(
  async () => (await import('./adaptive/Tracker')).TrackerControls,
);

// These have nothing to say until a recording has been read, so a page need not wait for them.
export const RecordingSource = dynamic(
  async () => (await import('../recording/RecordingSource')).RecordingSource,
  { ssr: false },
);

export const RecordingActions = dynamic(
  async () => (await import('../recording/RecordingActions')).RecordingActions,
  { ssr: false },
);

// Drawn in the HTML, these would be among their chapter's first scripts, which have no room for them.
export const Mask = dynamic(async () => (await import('./specification/Mask')).Mask, {
  ssr: false,
});
export const MaskVerdict = dynamic(
  async () => (await import('./specification/MaskVerdict')).MaskVerdict,
  { ssr: false },
);
export const FlattenedCircle = dynamic(
  async () => (await import('./specification/FlattenedCircle')).FlattenedCircle,
  { ssr: false },
);
export const ArrivingZeros = dynamic(
  async () => (await import('./specification/ArrivingZeros')).ArrivingZeros,
  { ssr: false },
);
export const OrderBars = dynamic(async () => (await import('./specification/bars')).OrderBars, {
  ssr: false,
});
export const FirBars = dynamic(async () => (await import('./specification/bars')).FirBars, {
  ssr: false,
});
export const FamilyChoice = dynamic(
  async () => (await import('./specification/Pulse')).FamilyChoice,
  { ssr: false },
);
export const Pulse = dynamic(async () => (await import('./specification/Pulse')).Pulse, {
  ssr: false,
});

// A plot has room for handles only once it has been measured, in the browser.
export const RootHandles = dynamic(async () => (await import('./plane/RootHandles')).RootHandles, {
  ssr: false,
});
export const Vectors = dynamic(async () => (await import('./plane/Vectors')).Vectors, {
  ssr: false,
});
export const MagnitudeHandles = dynamic(
  async () => (await import('./bode/MagnitudeHandles')).MagnitudeHandles,
  { ssr: false },
);

// The chapter on methods has no room for these in its first script.
export const Staircase = dynamic(async () => (await import('./methods/Staircase')).Staircase, {
  ssr: false,
});
export const MethodTable = dynamic(
  async () => (await import('./compare/MethodTable')).MethodTable,
  { ssr: false },
);
export const Copies = dynamic(async () => (await import('./methods/Copies')).Copies, {
  ssr: false,
});

// These show round-off, which differs between the engine that builds the site and the reader's.
export const NullMeter = dynamic(async () => (await import('./NullMeter')).NullMeter, {
  ssr: false,
});
export const ExpandedTrial = dynamic(
  async () => (await import('./butterworth/ExpandedTrial')).ExpandedTrial,
  { ssr: false },
);
export const StructureTrial = dynamic(
  async () => (await import('./structures/StructureTrial')).StructureTrial,
  { ssr: false },
);
export const SvfOutputs = dynamic(
  async () => (await import('./structures/SvfOutputs')).SvfOutputs,
  { ssr: false },
);
export const Simulator = dynamic(async () => (await import('./precision/Simulator')).Simulator, {
  ssr: false,
});
