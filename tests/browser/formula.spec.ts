import cases from '../reference/formulas.json' with { type: 'json' };
import {
  alert,
  button,
  expect,
  exportedSections,
  field,
  keyOf,
  open,
  slider,
  status,
  test,
  type,
} from '../support/page';

const PLAIN = '/lab/?type=analog&sunit=rad&prewarp=off&export=json';
const reading = (page) => page.getByTestId('typed-formula').first().locator('annotation');

function gainDb(sos, hz, fs) {
  const w = (2 * Math.PI * hz) / fs;
  const size = (p) =>
    Math.hypot(
      ...[Math.cos, Math.sin].map((wave) => p.reduce((sum, c, k) => sum + c * wave(k * w), 0)),
    );
  return sos.reduce(
    (db, row) => db + 20 * Math.log10(size(row.slice(0, 3)) / size(row.slice(3))),
    0,
  );
}

test('H(s) is read as people type it', async ({ page }) => {
  await open(page, `${PLAIN}&fs=1000`);
  await page.getByTestId('export-code').scrollIntoViewIfNeeded();
  for (const { design, hz, db } of cases) {
    await type(page, 'Sample rate', String(design.fs));
    await type(page, 'H\\(s\\)', design.hs);
    await expect.poll(() => keyOf(page, 'hs')).toBe(design.hs);
    await expect
      .poll(async () => {
        const sos = await exportedSections(page);
        return hz.map((at) => gainDb(sos, at, design.fs));
      })
      .toEqual(db.map((value) => expect.closeTo(value, 6)));
  }
});

test('a named value is a slider, a field and part of the link', async ({ page }) => {
  await open(page, `${PLAIN}&fs=8000`);
  await type(page, 'H\\(s\\)', 'R=10k; C=100n; R*C*s/(1+R*C*s)');
  await expect(field(page, 'C')).toHaveValue('100n');
  await type(page, 'R', '4700');
  await expect.poll(() => keyOf(page, 'hs')).toBe('R=4.7k; C=100n; R*C*s/(1+R*C*s)');
  await slider(page, 'C').press('End');
  await expect.poll(() => keyOf(page, 'hs')).toBe('R=4.7k; C=10u; R*C*s/(1+R*C*s)');
  await expect(page.getByTestId('measurements')).toContainText('3.386');
});

test('the reading follows as one types, before anything is changed', async ({ page }) => {
  await open(page, `${PLAIN}&fs=8000`);
  await field(page, 'H\\(s\\)').fill('wc/(s+wc)');
  await expect(reading(page)).toContainText('w_{c}');
  expect(keyOf(page, 'hs')).toBeNull();
});

test('a name with no value is offered one, in the field and in a link', async ({ page }) => {
  await open(page, `${PLAIN}&fs=1000`);
  await type(page, 'H\\(s\\)', '1/(s^2+a1 s+a0)');
  await expect(alert(page)).toContainText('“a1” and “a0”');
  await button(page, 'Give them values').click();
  await expect(slider(page, 'a0')).toBeVisible();

  await open(page, `${PLAIN}&fs=1000&hs=${encodeURIComponent('1/(1+s*tau)')}`);
  await button(page, 'Give tau a value').click();
  await expect(slider(page, 'tau')).toBeVisible();
});

for (const [text, offer, key, taken] of [
  ['(1+1/0.5s)/(s+1)', 'Use 1/(0.5s)', 'hs', '(1+1/(0.5s))/(s+1)'],
  ['1/(s^2+1/Q s+1)', 'Use 1/Q*s', 'hs', '1/(s^2+1/Q*s+1)'],
  ['1/(s2+1.414s+1)', 'Use s^2', 'hs', '1/(s^2+1.414s+1)'],
  ['1/s+1', 'Use 1/(s+1)', 'hs', '1/(s+1)'],
  ['314.16/(s+314.16)', 'Use rad/s', 'sunit', 'rad'],
  ['10^6/(s^2+200s+10^6)', 'Use rad/s', 'sunit', 'rad'],
]) {
  test(`${text} has two readings, and one press takes the other`, async ({ page }) => {
    await open(page, `/lab/?type=analog&fs=8000&hs=${encodeURIComponent(text)}`);
    await button(status(page), offer).click();
    await expect.poll(() => keyOf(page, key)).toBe(taken);
    await expect(button(page, 'Keep as read')).toHaveCount(0);
  });
}

test('frequencies may be angles, and the sample rate a period', async ({ page }) => {
  await open(page, '/lab/?type=lowpass&fs=1000&f0=5');
  await type(page, 'Sample rate', 'T=0.02');
  await expect(field(page, 'Sample rate')).toHaveValue('50');
  await type(page, 'Frequency', '0.2π');
  await expect(field(page, 'Frequency')).toHaveValue('5');
  await expect(status(page)).toContainText('rad/sample');
  await type(page, 'Frequency', '100 rad/s');
  await expect(field(page, 'Frequency')).toHaveValue('15.91549');
});

test('no hidden f₀ blocks a sample rate, and a visible one is offered a move', async ({ page }) => {
  await open(page, `${PLAIN}&fs=44100&f0=1000`);
  await type(page, 'Sample rate', '50 ms');
  await expect.poll(() => keyOf(page, 'fs')).toBe('20');

  await open(page, '/lab/?type=notch&fs=10000&f0=1000');
  await type(page, 'Sample rate', '20');
  await expect(alert(page)).toContainText('Nyquist');
  await page.getByRole('button', { name: /^Scale it/ }).click();
  await expect.poll(() => [keyOf(page, 'fs'), keyOf(page, 'f0')]).toEqual(['20', '2']);
});

test('homework with a sampling period is offered rad/s, wherever the period is typed', async ({
  page,
}) => {
  const tustin = [[1, 2, 1, 47, -78, 35].map((value) => expect.closeTo(value / 47, 12))];
  await open(page, '/lab/?type=analog&export=json&hs=10/(s^2+3s+10)');
  await type(page, 'Sample rate', 'T=0.1');
  await page.getByRole('button', { name: /^Read s in rad/ }).click();
  await expect.poll(() => exportedSections(page)).toEqual(tustin);

  await open(page, '/lab/?type=analog&export=json');
  await type(page, 'H\\(s\\)', 'K/(s^2+3s+K), K=10, T=0.1');
  await page.getByRole('button', { name: /^Sample at 10/ }).click();
  await expect.poll(() => exportedSections(page)).toEqual(tustin);
});
