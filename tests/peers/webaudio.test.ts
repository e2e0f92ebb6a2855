import { chromium } from '@playwright/test';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { times } from '@/lib/math/scalar';
import { launchOptions } from '@/scripts/browser.js';
import { design, WORKED_NOTCH } from '../support/designs';
import { CASES, HOSTILE_ADDRESS } from './cases';
import { codeOf, exported } from './exported';
import { expectClose, ours, peak, SIGNAL } from './support';

let browser, page;

beforeAll(async () => {
  browser = await chromium.launch(launchOptions());
  page = await browser.newPage();
});
afterAll(() => browser?.close());

const render = (code, sampleRate, input = SIGNAL) =>
  page.evaluate(`(async () => {
${code}
    const input = Float32Array.from([${input}]);
    const context = new OfflineAudioContext(1, input.length, ${sampleRate});
    const buffer = context.createBuffer(1, input.length, ${sampleRate});
    buffer.copyToChannel(input, 0);
    const source = new AudioBufferSourceNode(context, { buffer });
    const filter = createFilter(context);
    source.connect(filter.input);
    filter.output.connect(context.destination);
    source.start();
    return [...(await context.startRendering()).getChannelData(0)];
  })()`);

test.each(CASES)('Web Audio plays our filter: %s', async (query) => {
  const output = await render(await codeOf('webaudio', query), design(query).sampleRateHz);
  expectClose(output, ours(query), 1e-5);
});

test('a low-pass resonates by Q, and not by Q decibels', async () => {
  const tone = times(4000, (n) => Math.sin((Math.PI * n) / 4));
  const output = await render(
    await codeOf('webaudio', 'type=lowpass&fs=8000&f0=1000&q=4'),
    8000,
    tone,
  );
  expect(peak(output.slice(-100))).toBeCloseTo(4, 4);
});

test('a context at another rate is refused, not filtered wrongly', async () => {
  const code = await codeOf('webaudio', WORKED_NOTCH);
  await expect(render(code, 48000)).rejects.toThrow('needs a context at 44100 Hz');
});

test.each([2999, 3000, 768000, 768001])(
  'we warn of %i Hz if the browser refuses it',
  async (hz) => {
    const { code, warnings } = await exported('webaudio', `fs=${hz}`);
    const isRefused = await render(code, hz).then(
      () => false,
      () => true,
    );
    expect(warnings.length > 0).toBe(isRefused);
  },
);

test('a hostile address stays in its comment', async () => {
  expectClose(
    await render(await codeOf('webaudio', WORKED_NOTCH, HOSTILE_ADDRESS), 44100),
    ours(WORKED_NOTCH),
    1e-5,
  );
});
