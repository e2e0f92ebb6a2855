import cases from '../reference/readouts.json' with { type: 'json' };
import { expect, open, status, test } from '../support/page';

const lab = (keys) => `/lab/?${new URLSearchParams(keys)}`;
const typed = (hs, fs) => lab({ type: 'analog', sunit: 'rad', prewarp: 'off', fs, hs });
const row = (page, term) =>
  page
    .getByTestId('measurements')
    .locator('div')
    .filter({ has: page.locator('dt', { hasText: new RegExp(`^${term}`) }) });

for (const { design, row: term, numbers = [], words = '' } of cases) {
  test(`${term} of ${decodeURIComponent(lab(design))}`, async ({ page }) => {
    await open(page, lab(design));
    const text = await row(page, term).locator('dd').textContent();
    expect(text).toContain(words);
    const shown = text.match(/\d+(\.\d+)?/g) ?? [];
    // Five digits are shown.
    numbers.forEach((number, index) => expect(+shown[index]).toBe(+number.toPrecision(5)));
  });
}

test('the row names the level of the pass band, and a note says where it was read', async ({
  page,
}) => {
  await open(page, typed('10/(s+1)', 100));
  await expect(row(page, '−3 dB').locator('dt')).toHaveText('−3 dB from +20 dB');
  await expect(page.getByText('is read at DC')).toBeVisible();
});

test('an integrator gets a notice, and a design that doubles cannot hold a warning', async ({
  page,
}) => {
  await open(page, typed('2+5/s', 1000));
  await expect(status(page).filter({ hasText: 'meant to' })).toHaveAttribute('data-calm');
  await open(page, typed('1/(60s+1)^2', 1e6));
  await expect(row(page, 'Gain at DC')).toContainText('0.00 dB');
  const warning = status(page).filter({ hasText: 'Double precision cannot hold' });
  await expect(warning).toContainText('−6.01 dB');
  await expect(warning).not.toHaveAttribute('data-calm');
});

test('no row is cut off, however long', async ({ page }) => {
  for (const width of [1366, 320]) {
    await page.setViewportSize({ width, height: 768 });
    for (const path of [
      lab({ type: 'custom', b: '1,0,0,0,0,0,0,0,0,0,0,0,1' }),
      lab({ type: 'highpass', f0: 1, q: 100, preamp: -10.25 }),
      typed('1/(3600s+1)^2', 44100),
    ]) {
      await open(page, path);
      const clipped = await page
        .getByTestId('measurements')
        .locator('div')
        .evaluateAll((rows) => rows.filter((each) => each.scrollWidth > each.clientWidth).length);
      expect(clipped).toBe(0);
    }
  }
});
