import PASTES from '../reference/mathematics-pastes.json' with { type: 'json' };
import {
  alert,
  button,
  expect,
  exportedSections,
  keyOf,
  open,
  slider,
  test,
} from '../support/page';

async function paste(page, text) {
  await page.getByRole('textbox', { name: 'Paste coefficients', exact: true }).fill(text);
  await button(page, 'Import').click();
}

const sizeAt = (terms, radians) =>
  Math.hypot(
    ...[Math.cos, Math.sin].map((part) =>
      terms.reduce((total, term, delay) => total + term * part(delay * radians), 0),
    ),
  );

for (const { name, text, fs, hz, db } of PASTES) {
  test(`the paste ${name} has the gains that SciPy gives`, async ({ page }) => {
    await open(page, `/lab/?fs=${fs}&f0=2&export=json`);
    await paste(page, text);
    const gainDb = (rows, radians) =>
      rows.reduce(
        (all, row) =>
          all + 20 * Math.log10(sizeAt(row.slice(0, 3), radians) / sizeAt(row.slice(3), radians)),
        0,
      );
    await expect
      .poll(async () => {
        const rows = await exportedSections(page);
        return hz.map((at) => gainDb(rows, (2 * Math.PI * at) / fs));
      })
      .toEqual(db.map((value) => expect.closeTo(value, 3)));
  });
}

test('code is shown beside its equation, and a line that is not linear is pointed at', async ({
  page,
}) => {
  const code = (line) =>
    `float y;\nfloat smooth(float x) {\n  y += 0.25f*(x - y);\n  ${line}\n  return y;\n}`;
  await open(page, '/lab/?fs=1000&f0=50');
  await paste(page, code(''));
  await expect(page.getByTestId('import-followed')).toContainText('y[n] = 0.25 x[n] + 0.75 y[n−1]');
  await expect.poll(() => keyOf(page, 'a')).toBe('1,-0.75');

  await paste(page, code('y = tanhf(y); // <b>soft</b>'));
  await expect(alert(page)).toContainText(/Line 4: .* not linear/);
  await expect(page.getByRole('list', { name: 'The line at fault' }).locator('mark')).toHaveText(
    'y = tanhf(y); // <b>soft</b>',
  );
  expect(await keyOf(page, 'a')).toBe('1,-0.75');
});

test('a design call becomes the design, with its sliders', async ({ page }) => {
  await open(page, '/lab/');
  await paste(page, 'b, a = signal.iirnotch(60, 30, fs=500)');
  await expect.poll(() => keyOf(page, 'f0')).toBe('60');
  await expect(slider(page, 'Frequency')).toBeVisible();
});
