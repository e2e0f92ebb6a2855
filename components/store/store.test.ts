import { expect, test } from 'vitest';
import { openingState } from '@/lib/link/link';
import { createNotebook } from './store';

function notebook() {
  const { store, actions } = createNotebook(openingState('type=notch&fs=1000&f0=50&q=10'));
  const tune = (frequencyHz, motion?) =>
    actions.editStage((stage) => ({ ...stage, frequencyHz }), motion);
  return {
    ...actions,
    tune,
    state: store.getState,
    hz: () => store.getState().link.design.stages[0].frequencyHz,
  };
}

test('a refused change names its cause and keeps the design, until a good one comes', () => {
  const { tune, editDesign, state, hz } = notebook();
  expect(editDesign((design) => ({ ...design, sampleRateHz: 100 }))).toBe(false);
  expect([state().refusal, state().link.design.sampleRateHz]).toEqual([
    expect.stringContaining('Nyquist'),
    1000,
  ]);
  expect([tune(60), state().refusal, hz()]).toEqual([true, undefined, 60]);
});

test('a whole drag is one undo, and a new change ends the redo', () => {
  const { tune, undo, redo, hz } = notebook();
  for (const value of [51, 52, 53]) tune(value, 'drag');
  undo();
  expect(hz()).toBe(50);
  redo();
  expect(hz()).toBe(53);
  undo();
  tune(70);
  redo();
  expect(hz()).toBe(70);
});

test('a reset can be undone', () => {
  const { tune, reset, undo, hz } = notebook();
  tune(60);
  reset();
  expect(hz()).toBe(50);
  undo();
  expect(hz()).toBe(60);
});
