// Answers as readers type them, against the book's own exercises.
import { expect, test } from 'vitest';
import { checkDesignExercise, checkNumberExercise } from '@/lib/lesson/exercise';
import { precisionWanted } from '@/lib/lesson/precision-wanted';
import { openingState } from '@/lib/link/link';
import { loadChapters } from './chapters';

const exercises = Object.fromEntries(
  (await loadChapters())
    .flatMap((chapter) => Object.values(chapter.exercises))
    .map((exercise) => [exercise.id, exercise]),
);

test.each([
  ['prototypes-circuit', 'Q=5'],
  ['prototypes-circuit', '10*cos(pi/3)'],
  ['bilinear-landing', '1000/pi*atan(pi*300/1000)'],
  ['bilinear-lag', 'a1 = −15/17'],
  ['notch-read', '1.333 kHz'],
  ['notch-read', '8378 rad/s'],
  ['notch-read', 'π/3 rad/sample'],
  ['control-loop-delay', '10.8 degrees'],
  ['control-loop-delay', '0.1885 rad'],
  ['control-loop-delay', '10.9'],
  ['adaptive-notch-memory', '200 ms'],
  ['adaptive-notch-memory', '0.2 seconds'],
  ['structures-headroom', '5k'],
])('%s accepts %s', (id, text) => {
  expect(checkNumberExercise(exercises[id], text).met).toBe(true);
});

test.each([
  ['notch-read', '1.33 kHz', /^Close: give more digits\.$/],
  ['bilinear-lag', '-0.88', /^Close: give more digits\.$/],
  ['control-loop-delay', '11', /^Close: give more digits/],
  ['quantization-integer', '-30970.24', /^Close: round it/],
  ['notch-read', '1000', /too low/],
  ['notch-read', '1.05', /radians per sample/],
  ['notch-read', '60', /degrees per sample/],
  ['notch-read', '60°', /an angle/],
  ['notch-read', '8378', /rad\/s/],
  ['bilinear-landing', '1.51', /radians per sample/],
  ['control-loop-delay', '0.188', /in radians/],
  ['bilinear-lag', '0.88', /not the sign/],
  ['butterworth-count', '20', /ten roots/],
  ['structures-headroom', '1', /That is the output/],
  ['structures-headroom', '20', /too low/],
])('%s answers %s with %s', (id, text, remark) => {
  expect(checkNumberExercise(exercises[id], text)).toEqual({
    met: false,
    text: expect.stringMatching(remark),
  });
});

test('an exercise states its precision', () => {
  expect(precisionWanted(exercises['control-loop-delay'])).toBe('Answer to within 0.1°.');
  expect(precisionWanted(exercises['butterworth-count'])).toBe('Answer exactly.');
});

const faults = (exercise, query) =>
  checkDesignExercise(exercise, openingState(query))
    .filter(({ met }) => !met)
    .map(({ text }) => text.replaceAll('\u00a0', ' '));

test.each([
  ['-0.203', '−0.203 dB'],
  ['-0.200001', '−0.200001 dB'],
  ['-0.25', '−0.25 dB'],
])('a gain of %s dB is shown with enough digits to miss −0.2 dB', (db, shown) => {
  const exercise = { start: 'fs=1000', targets: [{ of: 'gain', atHz: 40, min: -0.2 }] };
  expect(faults(exercise, `type=peaking&fs=1000&f0=40&gain=${db}`)).toEqual([
    `The gain at 40 Hz is ${shown}, and must be at least −0.20 dB.`,
  ]);
});

test('the new shaft is judged by its lowest phase margin', () => {
  const exercise = exercises['control-loop-tune'];
  expect(faults(exercise, exercise.start)).toContain(
    'The lowest phase margin is −99.5°, and must be at least 72.0°.',
  );
});
