import { readFileSync } from 'node:fs';
import { EXPORT_IDS } from '../../lib/export/ids';
import { button, expect, keyOf, open, status, test, type } from '../support/page';

const code = (page) => page.getByTestId('export-code');
const chooser = (page) => page.getByRole('combobox', { name: 'Export format' });

test('every format can be chosen, goes into the link, and downloads as it is shown', async ({
  page,
}) => {
  await open(page, '/lab/');
  await expect(code(page)).toHaveCount(0);
  const files = new Map();
  for (const id of EXPORT_IDS) {
    await chooser(page).selectOption(id);
    await expect.poll(() => keyOf(page, 'export')).toBe(id);
    const shown = await code(page).textContent();
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      button(page.locator('#export'), 'Download').click(),
    ]);
    expect(readFileSync(await file.path(), 'utf8')).toBe(shown);
    files.set(file.suggestedFilename(), shown);
  }
  expect(new Set(files.values()).size).toBe(EXPORT_IDS.length);
});

test('the code follows the design, and its link brings the design back', async ({ page }) => {
  await open(page, '/lab/?type=peaking&fs=48000&f0=100&export=python');
  await expect(code(page)).toContainText('f0 = 100 ');
  await type(page, 'Frequency', '250');
  await expect(code(page)).toContainText('f0 = 250 ');
  const shown = await code(page).textContent();
  await open(page, `${/http\S+/.exec(shown)[0]}&export=python`);
  expect(await code(page).textContent()).toBe(shown);
});

test('copying gives the code alone', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, '/lab/?export=c');
  await button(page, 'Copy code').click();
  await expect(button(page, 'Copied')).toBeVisible();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toBe(await code(page).textContent());
});

test('a format that cannot hold the design says so, until another is chosen', async ({ page }) => {
  await open(page, '/lab/?type=lowpass&fs=48000&f0=50&export=cmsis-q15');
  const warning = status(page).filter({ hasText: 'silent' });
  await expect(warning).toContainText(/A word of \d+ bits/);
  await chooser(page).selectOption('cmsis-q31');
  await expect(code(page)).toContainText('q31_t');
  await expect(warning).toHaveCount(0);
});

test('long lines scroll in their box, and do not widen a phone’s page', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await page.goto('/lab/?type=butter-bandpass&order=8&export=c');
  await code(page).scrollIntoViewIfNeeded();
  expect(await code(page).evaluate((box) => box.scrollWidth > box.clientWidth)).toBe(true);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
});
