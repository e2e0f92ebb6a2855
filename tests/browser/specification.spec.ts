import AxeBuilder from '@axe-core/playwright';
import cases from '../reference/specifications.json' with { type: 'json' };
import {
  alert,
  button,
  drag,
  expect,
  exportedSections,
  field,
  handle,
  keyOf,
  open,
  test,
  type,
} from '../support/page';
import { expectStep, stepOf } from '../support/working';

const table = (page) => page.getByTestId('spec-orders');
const row = (page, family) => table(page).locator(`[data-family=${family}]`);
const verdict = (page) => page.getByTestId('spec-verdict');
const use = (page, family) => row(page, family).getByRole('button', { name: /^Use/ }).click();
const ordersOf = (page) =>
  table(page)
    .locator('[data-family]')
    .evaluateAll((rows) =>
      Object.fromEntries(rows.map(({ dataset }) => [dataset.family, Number(dataset.order)])),
    );

const TASK = 'fs=48000&spec.pass=1000&spec.stop=2000&spec.ripple=1&spec.atten=60';

async function enter(page, [ripple, pass, attenuation, stop]) {
  await button(page, 'Design from a specification').click();
  await type(page, 'Most loss of the pass band', ripple);
  await type(page, 'Pass edge', pass);
  await type(page, 'Least loss of the stop band', attenuation);
  await type(page, 'Stop edge', stop);
}

/** At most 1 dB down up to 0.2π rad/sample, and at least 15 dB down from 0.3π. */
async function enterTextbookMask(page) {
  await open(page, '/lab/?export=json');
  await enter(page, ['1 dB', '0.2π', '15 dB', '0.3π']);
}

async function expectAnswer(page, gain, pairs) {
  await expect(page.getByTestId('leading-gain')).toContainText(gain);
  await page.getByTestId('export-code').scrollIntoViewIfNeeded();
  await expect
    .poll(async () => (await exportedSections(page)).map((section) => section.slice(4)))
    .toEqual(pairs.map((pair) => pair.map((value) => expect.closeTo(value, 5))));
}

async function showWorking(page) {
  await button(page, 'Show how these numbers come from H(s)').click();
  await page.getByLabel('Digits in equations').selectOption('5');
}

async function expectWorking(page, steps) {
  for (const [id, ...texts] of steps) {
    await stepOf(page, id).scrollIntoViewIfNeeded();
    for (const text of texts) await expectStep(page, id, text);
  }
}

test('a textbook problem: Butterworth for a specification', async ({ page }) => {
  await enterTextbookMask(page);
  await button(page, 'π rad/sample').click();
  await expect(row(page, 'butter')).toHaveAttribute('data-order', '6');
  await expect(row(page, 'butter')).toContainText('0.22204π');
  await use(page, 'butter');
  await expect(verdict(page)).toHaveText('The design meets the mask.');
  await expectAnswer(page, '0.00057969', [
    [-0.94592, 0.23422],
    [-1.05406, 0.37532],
    [-1.31432, 0.7149],
  ]);

  await showWorking(page);
  await expectWorking(page, [
    ['mask', '=0.2π', '=0.32492', '=0.3π', '=0.50953'],
    ['reduce', '=1.56816'],
    ['order', '=5.30445,N=6'],
    ['corner', '=0.22204π'],
    ['circle-of-poles', '-0.25882±0.96593j'],
    ['gain', '=0.00057969', '(1+z^-1)^6'],
    [
      'sections',
      '1-0.94592z^-1+0.23422z^-2',
      '1-1.05406z^-1+0.37532z^-2',
      '1-1.31432z^-1+0.71490z^-2',
    ],
  ]);

  await page.getByTestId('export-code').scrollIntoViewIfNeeded();
  await page.getByLabel('Export format').selectOption('latex');
  await expect(page.getByTestId('export-code')).toContainText('{Find the order}');
  await type(page, 'Order', '7');
  await expect(page.getByTestId('working-omission')).toContainText('not one that the mask gives');
  await expect(stepOf(page, 'order')).toHaveCount(0);
  await page.getByTestId('export-code').scrollIntoViewIfNeeded();
  await expect(page.getByTestId('export-code')).not.toContainText('{Find the order}');
});

test('a textbook problem: Chebyshev I, and then the same as a high-pass from 0.6π', async ({
  page,
}) => {
  await enterTextbookMask(page);
  await expect(row(page, 'cheby1')).toHaveAttribute('data-order', '4');
  await use(page, 'cheby1');
  await expectAnswer(page, '0.0018356', [
    [-1.55479, 0.6493],
    [-1.49955, 0.84822],
  ]);
  await showWorking(page);
  await expectWorking(page, [
    ['order', '=3.01407,N=4'],
    ['corner', '=0.2π'],
    ['ellipse', '=0.50885', '=0.36463', '=1.06440'],
    ['prototype', '-0.13954±0.98338j', '-0.33687±0.40733j'],
    ['sections', '1-1.55479z^-1+0.64930z^-2', '1-1.49955z^-1+0.84822z^-2'],
    ['gain', '=0.0018356'],
  ]);

  await page.getByLabel('Type', { exact: true }).selectOption('cheby1-highpass');
  await type(page, 'Frequency', '0.6π');
  await expectAnswer(page, '0.024261', [
    [1.04157, 0.40195],
    [0.55615, 0.76471],
  ]);
  await expect(stepOf(page, 'mask')).toHaveCount(0);
  await expectWorking(page, [
    ['band', 'u=(1)/(s)'],
    ['sections', '1+1.04157z^-1+0.40195z^-2', '1+0.55615z^-1+0.76471z^-2'],
    ['gain', '=0.024261', '(1-z^-1)^4'],
  ]);
});

test('a textbook problem: Chebyshev II, exact at the stop edge', async ({ page }) => {
  await enterTextbookMask(page);
  await button(page, 'At stop edge').click();
  await expect(row(page, 'cheby2')).toHaveAttribute('data-order', '4');
  await use(page, 'cheby2');
  await expectAnswer(page, '0.17972', [
    [-0.41831, 0.15027],
    [-1.13252, 0.71832],
  ]);
  await showWorking(page);
  await expect(stepOf(page, 'corner')).toContainText('Meet the stop edge exactly');
  await expectWorking(page, [
    ['order', '=3.01407,N=4'],
    ['corner', '=0.3π'],
    ['ellipse', '=5.53379'],
    ['prototype', '=±1.08239j', '=±2.61313j'],
    ['sections', '1-0.41831z^-1+0.15027z^-2', '1-1.13252z^-1+0.71832z^-2'],
    ['gain', '=0.17972'],
  ]);
});

test('1 dB at 1 kHz and 60 dB from 2 kHz takes orders 11, 7 and 5', async ({ page }) => {
  await open(page, '/lab/');
  await expect(table(page)).toHaveCount(0);
  await type(page, 'Sample rate', '48 kHz');
  await enter(page, ['1', '1 kHz', '60', '2 kHz']);
  expect(await ordersOf(page)).toEqual({ butter: 11, cheby1: 7, cheby2: 7, ellip: 5 });
  await expect(verdict(page)).toContainText('misses the mask');
  for (const family of ['butter', 'cheby1', 'cheby2', 'ellip']) {
    await use(page, family);
    expect(keyOf(page, 'type')).toBe(`${family}-lowpass`);
    await expect(verdict(page)).toHaveText('The design meets the mask.');
    await expect(row(page, family)).toHaveAttribute('aria-current', 'true');
  }
  const { violations } = await new AxeBuilder({ page })
    .include('[aria-label=Specification]')
    .analyze();
  expect(violations).toEqual([]);

  await type(page, 'Order', '4');
  await expect(verdict(page)).toContainText(/misses the mask by [\d.]+\sdB at 2000\sHz/);
  await button(page, 'Remove the specification').click();
  await expect(page.getByTestId('mask')).toHaveCount(0);
  expect(page.url()).not.toContain('spec.');
  await button(page, 'Undo').click();
  await expect(field(page, 'Stop edge')).toHaveValue('2000');
});

test('links of every band give SciPy’s orders, and a design inside the mask', async ({ page }) => {
  for (const { link, orders } of cases) {
    await page.goto(
      `/lab/?${Object.entries(link)
        .map((pair) => pair.join('='))
        .join('&')}`,
    );
    await expect.poll(() => ordersOf(page)).toEqual(orders);
    await use(page, 'ellip');
    await expect(verdict(page)).toHaveText('The design meets the mask.');
  }
  await expect(row(page, 'butter')).toContainText(
    /107.*The limit is order 32\. Move the stop edge/,
  );
  await expect(row(page, 'butter').getByRole('button')).toBeDisabled();
});

test('the table follows a corner while it is dragged, and the design stays', async ({ page }) => {
  await open(page, `/lab/?type=ellip-lowpass&order=5&f0=1000&atten=60&${TASK}`);
  await drag(page, handle(page, 'Stop edge of the mask'), -25, 1, async () => {
    await expect.poll(async () => (await ordersOf(page)).butter).toBeGreaterThan(15);
    await expect(verdict(page)).toContainText('the stop band lets too much through');
  });
  await expect.poll(() => Number(keyOf(page, 'spec.stop'))).toBeLessThan(1600);
  expect([keyOf(page, 'spec.atten'), keyOf(page, 'order')]).toEqual(['60', '5']);

  await drag(page, handle(page, 'Stop edge of the mask'), -200, -40);
  await expect.poll(() => Number(keyOf(page, 'spec.atten'))).toBeLessThan(55);
  expect(Number(keyOf(page, 'spec.stop'))).toBeGreaterThan(1000);
  await handle(page, 'Pass edge of the mask').press('ArrowLeft');
  await expect(field(page, 'Pass edge')).toHaveValue('980');
});

test('the mask judges the rounded coefficients too', async ({ page }) => {
  await open(page, `/lab/?bits=12&${TASK}`);
  await use(page, 'ellip');
  await expect(verdict(page)).toContainText(
    /design meets the mask.*Rounded to 12 bits, it misses the mask by/,
  );
});

test('a band is typed in any order, and a fault loses nothing', async ({ page }) => {
  await open(page, `/lab/?type=lowpass&f0=700&${TASK}`);
  await page.getByLabel('Band of the mask').selectOption('bandpass');
  await type(page, 'Lower pass edge', '5000');
  await expect(alert(page)).toContainText('The edges cross');
  await type(page, 'Upper pass edge', '6000');
  await type(page, 'Upper stop edge', '30k');
  await expect(alert(page)).toContainText('not below the Nyquist frequency');
  await type(page, 'Upper stop edge', '8k');
  await type(page, 'Least loss of the stop band', '0.5');
  await expect(alert(page)).toContainText('must be more than the ripple');
  await page.reload();
  await type(page, 'Least loss of the stop band', '50');
  await expect(alert(page)).toHaveCount(0);
  await expect(table(page)).toBeVisible();
  expect(['spec.pass', 'spec.stop', 'f0'].map((key) => keyOf(page, key))).toEqual([
    '5000,6000',
    '500,8000',
    '700',
  ]);
});

test('in π rad/sample, a bare number is a multiple of π', async ({ page }) => {
  await open(page, '/lab/?fs=1000&spec.pass=100&spec.stop=150&spec.unit=pi');
  await expect(field(page, 'Pass edge')).toHaveValue('0.2');
  for (const [text, hz] of [
    ['0.4', 200],
    ['pi/2', 250],
    ['0.6*pi', 300],
    ['350 Hz', 350],
  ]) {
    await type(page, 'Stop edge', text);
    expect(Number(keyOf(page, 'spec.stop'))).toBeCloseTo(hz, 9);
  }
});

test('fixed point opens with a word that fits, and can be asked to keep the mask', async ({
  page,
}) => {
  await open(
    page,
    '/lab/?type=ellip-bandstop&fs=1000&order=3&ripple=0.4&atten=52&f1=41.6&f2=60&spec.pass=40,60&spec.stop=48.5,51.5&spec.ripple=0.5&spec.atten=50&lab.precision=on&need.kind=mask',
  );
  await page.getByRole('button', { name: 'Gain and precision' }).click();
  await page.getByLabel('Stored as').first().selectOption('fixed');
  await expect(page.getByTestId('spec-verdict')).toContainText('Rounded to 16 bits');
  await expect(page.getByTestId('spec-verdict')).not.toContainText('null');
  await page.getByTestId('word-length').getByRole('button', { name: 'Use it' }).click();
  await expect(page.getByTestId('spec-verdict')).toContainText('bits, it meets the mask');
});
