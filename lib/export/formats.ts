import type { ExportId } from './ids';
import type { Exported, ExportJob, Writer } from './job';

export interface Format {
  readonly label: string;
  readonly family: 'Analysis' | 'Embedded' | 'Audio' | 'Documents';
  readonly fileName: string;
  /** The one thing to know before using it. */
  readonly hint: string;
  /** A writer is fetched when it is chosen, so that a page pays only for what it shows. */
  readonly load: () => Promise<Writer>;
}

/** Every export format, in the order in which they are offered. */
export const FORMATS: Readonly<Record<ExportId, Format>> = {
  python: {
    label: 'Python',
    family: 'Analysis',
    fileName: 'biquad.py',
    hint: 'Needs SciPy and Matplotlib.',
    load: async () => (await import('./script/python')).writePython,
  },
  matlab: {
    label: 'MATLAB',
    family: 'Analysis',
    fileName: 'biquad_design.m',
    hint: 'Runs in Octave too, and needs no toolbox.',
    load: async () => (await import('./script/matlab')).writeMatlab,
  },
  c: {
    label: 'C',
    family: 'Embedded',
    fileName: 'biquad.c',
    hint: 'C99, in transposed direct form II. Keep one state for each channel.',
    load: async () => (await import('./c/floating')).writeC,
  },
  'c-fixed': {
    label: 'C, fixed point',
    family: 'Embedded',
    fileName: 'biquad_fixed.c',
    hint: 'C99, in direct form I on integers. A fixed-point design sets the word length.',
    load: async () => (await import('./c/fixed')).writeFixedC,
  },
  'cmsis-f32': {
    label: 'CMSIS-DSP f32',
    family: 'Embedded',
    fileName: 'biquad_f32.c',
    hint: 'CMSIS adds the feedback, so a₁ and a₂ are already negated here.',
    load: async () => (await import('./c/cmsis')).writeCmsisF32,
  },
  'cmsis-q15': {
    label: 'CMSIS-DSP q15',
    family: 'Embedded',
    fileName: 'biquad_q15.c',
    hint: 'CMSIS adds the feedback, so a₁ and a₂ are already negated here. Overflow saturates.',
    load: async () => (await import('./c/cmsis')).writeCmsisQ15,
  },
  'cmsis-q31': {
    label: 'CMSIS-DSP q31',
    family: 'Embedded',
    fileName: 'biquad_q31.c',
    hint: 'CMSIS adds the feedback, so a₁ and a₂ are already negated here. Overflow wraps.',
    load: async () => (await import('./c/cmsis')).writeCmsisQ31,
  },
  webaudio: {
    label: 'Web Audio',
    family: 'Audio',
    fileName: 'biquad.js',
    hint: 'The audio context must run at the design’s sample rate.',
    load: async () => (await import('./webaudio')).writeWebAudio,
  },
  sox: {
    label: 'SoX',
    family: 'Audio',
    fileName: 'biquad.sh',
    hint: 'The input file must have the design’s sample rate.',
    load: async () => (await import('./sox')).writeSox,
  },
  minidsp: {
    label: 'miniDSP',
    family: 'Audio',
    fileName: 'minidsp.txt',
    hint: 'a₁ and a₂ are already negated here. The file holds no sample rate: design at the rate at which the device processes.',
    load: async () => (await import('./minidsp')).writeMiniDsp,
  },
  apo: {
    label: 'Equalizer APO',
    family: 'Audio',
    fileName: 'equalizer-apo.txt',
    hint: 'Named filters follow the device’s sample rate. IIR lines hold only at the design’s.',
    load: async () => (await import('./apo')).writeApo,
  },
  latex: {
    label: 'LaTeX slides',
    family: 'Documents',
    fileName: 'derivation.tex',
    hint: 'The derivation with your numbers, as Beamer frames for pdflatex.',
    load: async () => (await import('./latex/slides')).writeLatex,
  },
  json: {
    label: 'JSON',
    family: 'Documents',
    fileName: 'filter.json',
    hint: 'Rows are b₀ b₁ b₂ 1 a₁ a₂, as scipy.signal.sosfilt takes them. Feedback is subtracted.',
    load: async () => (await import('./json')).writeJson,
  },
};

export const exportAs = async (id: ExportId, job: ExportJob): Promise<Exported> =>
  (await FORMATS[id].load())(job);
