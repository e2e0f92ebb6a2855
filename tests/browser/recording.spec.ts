import { readFileSync } from 'node:fs';
import { runSections } from '../../lib/filter/run';
import { alert, button, expect, field, keyOf, open, status, test, type } from '../support/page';
import { LOGS, referencePath } from '../support/recordings';

const choose = (page, name, text) =>
  page
    .getByLabel('Open a signal file')
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
const humming = (n) => 100 + Math.sin((2 * Math.PI * 60 * n) / 500) + 0.01 * Math.sin(n * n);
const TABLE = `time (ms);<b>\n${Array.from({ length: 4000 }, (_, n) => `${2 * n};${String(humming(n)).replace('.', ',')}`).join('\n')}`;

for (const [path, figures] of Object.entries({ '/learn/hum/': 4, '/lab/': 1 })) {
  test(`${path} opens a file, finds its hum, and saves it filtered`, async ({ page }) => {
    await open(page, path);
    await choose(page, 'log.csv', TABLE);
    const summary = page.getByTestId('recording-summary');
    await expect(summary).toContainText(/4000\srows of 1\schannel.*500\sHz, from the times/);
    await expect(summary).toContainText('<b>');
    await expect(field(page, 'Sample rate')).toHaveValue('500');

    await button(page, 'Find the hum').click();
    await expect(field(page, 'Frequency')).toHaveValue('60');
    await expect(page.getByTestId('removed')).toContainText(
      Array(figures).fill(/At 60\sHz the filter removes [4-9]\d/),
    );

    await choose(page, 'empty.csv', '');
    await expect(alert(page)).toContainText('empty');
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      button(page, 'Download filtered').click(),
    ]);
    const lines = readFileSync(await file.path(), 'utf8')
      .trim()
      .split('\n');
    expect([lines[0], lines.length]).toEqual(['time_s,<b>', 4001]);
    expect(lines.at(-1).split(',').map(Number)).toEqual([7.998, expect.closeTo(100, 1)]);
  });
}

test('a file with no rate keeps the present one, which may be too low to play', async ({
  page,
}) => {
  await open(page, '/learn/hum/');
  await choose(page, 'bare.txt', '3\n1\n4\n1\n5\n9\n');
  await expect(status(page)).toContainText('no sample rate');
  await button(page, 'Listen').click();
  await expect(alert(page)).toContainText('cannot play');
});

const chooseReference = (page, name) =>
  page.getByLabel('Open a signal file').setInputFiles(referencePath(name));

test('the logs of other tools open with their own channels and rates', async ({ page }) => {
  test.slow();
  await open(page, '/lab/');
  const summary = page.getByTestId('recording-summary');
  for (const [name, { hz, length, second, says }] of Object.entries(LOGS)) {
    await chooseReference(page, `recordings/${name}`);
    await expect(page.getByRole('option', { name })).toBeAttached();
    await expect(summary).toContainText(new RegExp(`^${length}\\srows`));
    await expect(summary.getByLabel('Channel').locator('option')).toHaveText(Object.keys(second));
    await expect(summary.locator('tbody tr').nth(1).locator('[data-role=signal]')).toHaveText(
      Object.values(second).map(String),
    );
    await expect(summary).toContainText(says ?? (hz ? 'The sample rate is' : 'no sample rate'));
    if (hz > 0.001)
      await expect.poll(async () => Number(await keyOf(page, 'fs')) / hz).toBeCloseTo(1, 6);
  }
});

test('a rate below the least is named, and the reader may count in samples', async ({ page }) => {
  await open(page, '/lab/');
  await chooseReference(page, 'recordings/iso-daily.csv');
  await expect(page.getByTestId('recording-summary')).toContainText('below the least sample rate');
  await button(page, 'Count in samples').click();
  await expect(field(page, 'Sample rate')).toHaveValue('1');
});

test('the reader can give a column another role', async ({ page }) => {
  await open(page, '/lab/');
  await choose(page, 'log.csv', 'a,b,c\n5,0,1.5\n2,4,0.5\n7,8,2.5\n1,12,1.5\n');
  await page.getByLabel('Role of column 2').selectOption('time');
  await expect(field(page, 'Sample rate')).toHaveValue('0.25');
  await page.getByText('Read it another way').click();
  await page.getByLabel('Unit of times').selectOption('milliseconds');
  await expect(field(page, 'Sample rate')).toHaveValue('250');
  await expect(page.getByTestId('recording-summary')).toContainText(/2\schannels/);
});

test('compressed audio opens at its own rate, with its tone where it was', async ({ page }) => {
  test.slow();
  await open(page, '/lab/?type=notch&fs=44100&f0=1000&q=2');
  const rates = {
    'tone.mp3': 22050,
    'tone.flac': 8000,
    'tone.ogg': 11025,
    'tone.m4a': 32000,
    'tone.opus': 48000,
    'tone-96k.m4a': 96000,
  };
  for (const [name, hz] of Object.entries(rates)) {
    await chooseReference(page, `audio/${name}`);
    await expect(field(page, 'Sample rate')).toHaveValue(String(hz));
    await expect(page.getByTestId('recording-summary')).toContainText(
      /2\schannels, lasting (2[5-9]\d|3[0-2]\d)\sms/,
    );
    await expect(page.getByTestId('removed')).toHaveAttribute('aria-busy', 'false');
    await expect(page.getByTestId('removed')).toContainText(/removes ([2-9]\d|\d{3})\./);
  }
  await choose(page, 'cut.flac', 'fLaC and no more');
  await expect(alert(page)).toContainText('cut off or damaged');
});

test('sound starts on a click, and stops when the filter becomes unstable', async ({ page }) => {
  await open(page, '/learn/hum/?type=custom&fs=16000&b=1&a=1,-0.5&recording.signal=music');
  await button(page, 'Listen').click();
  await button(page, 'Before').click();
  await expect(button(page, 'Stop')).toBeVisible();
  await type(page, 'Denominator a', '1, -1.5');
  await expect(status(page).filter({ hasText: 'sound was stopped' })).toBeVisible();
  await expect(button(page, 'Listen')).toBeVisible();
});

test('the worklet agrees with lib, and retunes without a click', async ({ page }) => {
  await page.goto('/404.html');
  const sections = [
    { b0: 0.9, b1: -1.7, b2: 0.9, a1: -1.7, a2: 0.8 },
    { b0: 0.2, b1: 0.2, b2: 0, a1: -0.6, a2: 0 },
  ];
  const input = Array.from({ length: 8000 }, (_, n) => Math.fround(0.4 * Math.sin(n / 20)));
  const output = await page.evaluate(
    async ([sections, input]) => {
      const context = new OfflineAudioContext(1, input.length, 8000);
      await context.audioWorklet.addModule('/cascade-worklet.js');
      const buffer = context.createBuffer(1, input.length, 8000);
      buffer.copyToChannel(Float32Array.from(input), 0);
      const source = new AudioBufferSourceNode(context, { buffer });
      const node = new AudioWorkletNode(context, 'cascade', {
        processorOptions: { sections, gain: 1 },
      });
      source.connect(node).connect(context.destination);
      source.start();
      context.suspend(0.512).then(() => {
        node.port.postMessage({ sections: [{ b0: -1, b1: 0, b2: 0, a1: 0, a2: 0 }], gain: 1 });
        setTimeout(() => context.resume(), 500);
      });
      return [...(await context.startRendering()).getChannelData(0)];
    },
    [sections, input],
  );

  const expected = runSections(sections, Float64Array.from(input));
  expect(
    Math.max(...output.slice(300, 4000).map((value, n) => Math.abs(value - expected[n + 300]))),
  ).toBeLessThan(1e-6);
  expect(output.at(-1)).toBeCloseTo(-input.at(-1), 6);
  // The tone itself moves by 0.02 in a sample, and a sudden switch would move it by up to 0.8.
  expect(Math.max(...output.slice(1).map((value, n) => Math.abs(value - output[n])))).toBeLessThan(
    0.03,
  );
});

test('the adaptive notch follows its settings, and runs on a recording', async ({ page }) => {
  await open(page, '/learn/adaptive-notch/');
  const verdicts = page.getByTestId('tracking-verdict');
  await expect(verdicts.first()).toContainText(/off by 0\.1\d*\sHz/);
  await button(page, 'Jump').first().click();
  await expect.poll(() => keyOf(page, 'adaptive.motion')).toBe('jump');
  await choose(page, 'log.csv', TABLE);
  await expect(verdicts.filter({ hasText: 'ends at' })).toContainText(/ends at (60|59\.9)/);
});
