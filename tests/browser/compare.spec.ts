import AxeBuilder from '@axe-core/playwright';
import originals from '../reference/originals.json' with { type: 'json' };
import {
  alert,
  button,
  centreOf,
  drag,
  expect,
  field,
  handle,
  keyOf,
  open,
  plot,
  rest,
  test,
  traces,
  type,
} from '../support/page';

const A_WEIGHTING = `/lab/?${originals[0].link}`;
const NARROW_NOTCH = '/lab/?type=notch&fs=48000&f0=50&q=1000';

const namesIn = async (page, id) => (await traces(page, id)).map(({ name }) => name);
const row = (page, method) => page.locator(`[data-method="${method}"]`);

test('a first visit shows four plots, and one press adds the analog filter', async ({ page }) => {
  await open(page, '/lab/');
  await expect(page.locator('.js-plotly-plot:visible')).toHaveCount(4);
  expect(await namesIn(page, 'magnitude')).toEqual(['Design']);

  await button(page, 'With analog').click();
  await expect(plot(page, 'analog-plane').locator('.js-plotly-plot')).toBeVisible();
  for (const id of ['magnitude', 'phase', 'step'])
    expect(await namesIn(page, id)).toEqual(['Design', 'Analog']);
  const [zeros] = await traces(page, 'analog-plane');
  expect(Math.max(...zeros.y)).toBeCloseTo(2 * Math.PI * 1000, 6);
  await expect.poll(() => keyOf(page, 'compare')).toBe('analog');
});

test('A-weighting shows its 6.4 dB at 16 kHz, over a band that can be set', async ({ page }) => {
  await open(page, A_WEIGHTING);
  const error = page.getByTestId('largest-error');
  await expect(error).toHaveText('6.4 dB at 16000 Hz (digital −13.1 dB, analog −6.7 dB).');

  await type(page, 'Upper end of the band', '10k');
  await expect(error).toContainText('1.2 dB at 10000 Hz');
  await type(page, 'Upper end of the band', '30k');
  await expect(alert(page)).toContainText('cannot go above the Nyquist frequency');
  await expect.poll(() => keyOf(page, 'error.to')).toBe('10000');

  await page.reload();
  await expect(field(page, 'Upper end of the band')).toHaveValue('10000');
  await expect(error).toContainText('1.2 dB at 10000 Hz');
});

test('a band that does not fit the sample rate is replaced, and the page says so', async ({
  page,
}) => {
  await open(page, '/lab/?type=lowpass&fs=8000&compare=analog&error.to=16000');
  await expect(page.getByTestId('largest-error')).toContainText('does not fit');
});

test('one press compares all the methods, and another takes one', async ({ page }) => {
  await open(page, '/lab/?type=lowpass&fs=8000&f0=1000&q=2&error.from=10&error.to=2000');
  await button(page, 'All methods').click();
  await expect(row(page, 'zoh').locator('td')).toHaveText(['1.1', 'stable', '0.50']);
  await expect(row(page, 'forward-euler').locator('td')).toHaveText(['5.8', 'unstable', '0.00']);
  for (const id of ['magnitude', 'phase'])
    expect(await namesIn(page, id)).toEqual([
      'Design',
      'Analog',
      ...Array(7).fill(expect.any(String)),
    ]);
  expect(await namesIn(page, 'step')).toContain('Zero-order hold');

  await button(page, 'Zero-order hold').click();
  await expect.poll(() => keyOf(page, 'method')).toBe('zoh');
  await expect(page.getByTestId('largest-error')).toContainText('1.1 dB at 2000 Hz');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test('a method that cannot take the filter says why', async ({ page }) => {
  await open(page, '/lab/?type=analog&fs=100&sunit=rad&prewarp=off&hs=2+10/s+0.1s&compare=methods');
  await expect(row(page, 'zoh')).toContainText('Needs no more zeros than poles.');
  await expect(row(page, 'impulse')).toContainText('Needs fewer zeros than poles.');
  await expect(row(page, 'backward-euler')).toContainText('integrates');
  await expect(row(page, 'bilinear-plain')).toContainText('marginal');
});

test('custom coefficients have nothing to be compared with', async ({ page }) => {
  await open(page, '/lab/?type=custom&fs=1000&b=1&a=1,-0.5&compare=methods');
  await expect(button(page, 'All methods')).toHaveCount(0);
  await expect(plot(page, 'pole-zero')).toBeVisible();
});

async function gapPx(page) {
  await rest(page);
  const [pole, zero] = [await centreOf(handle(page, 'Pole')), await centreOf(handle(page, 'Zero'))];
  return Math.hypot(pole.x - zero.x, pole.y - zero.y);
}

test('the magnifier parts a narrow notch’s pole and zero, and follows them', async ({ page }) => {
  await open(page, NARROW_NOTCH);
  await button(page, 'Magnify').click();
  expect(await gapPx(page)).toBeGreaterThan(44);

  await drag(page, handle(page, 'Zero'), 0, -30);
  await expect.poll(() => Number(keyOf(page, 'f0'))).toBeGreaterThan(50);
  expect(Number(keyOf(page, 'f0'))).toBeLessThan(50.02);
  expect([keyOf(page, 'q'), keyOf(page, 'plane.magnify')]).toEqual(['1000', 'true']);

  await type(page, 'Frequency', '15k');
  expect(await gapPx(page)).toBeGreaterThan(44);
  await button(page, 'Whole circle').click();
  await expect(handle(page, 'Zero')).toHaveCount(0);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test('a finger drags the magnified pole', async ({ page, context }) => {
    await open(page, NARROW_NOTCH);
    await button(page, 'Magnify').tap();
    expect(await gapPx(page)).toBeGreaterThan(44);
    const { x, y } = await centreOf(handle(page, 'Pole'));
    const session = await context.newCDPSession(page);
    const touch = (kind, ...touchPoints) =>
      session.send('Input.dispatchTouchEvent', { type: kind, touchPoints });
    await touch('touchStart', { x, y });
    for (const dx of [10, 20, 30]) await touch('touchMove', { x: x - dx, y });
    await touch('touchEnd');
    await expect.poll(() => Number(keyOf(page, 'q'))).toBeLessThan(800);
    expect(Number(keyOf(page, 'f0'))).toBeCloseTo(50, 2);
  });

  test('the table of methods fits', async ({ page }) => {
    await open(page, `${A_WEIGHTING}&compare=methods`);
    await expect(row(page, 'foh')).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});

test('the chapter’s figures answer their predictions', async ({ page }) => {
  await open(page, '/learn/methods/');
  const samples = async () => (await traces(page, 'mode-time'))[0].y;
  const before = await samples();
  await page.getByRole('button', { name: 'They swing faster' }).click();
  await expect(page.getByTestId('mode-readout')).toContainText('7.08j');
  expect(await samples()).toEqual(before.map((value) => expect.closeTo(value, 2)));

  await page.getByRole('link', { name: 'Where they overlap' }).click();
  await expect(page.getByTestId('copies-readout')).toContainText('−3.3 dB against 0.0 dB at DC');

  await expect(page.getByTestId('staircase-readout')).not.toContainText('late');
  await page.getByRole('button', { name: 'One sample late' }).click();
  await expect(page.getByTestId('staircase-readout')).toContainText(
    '0.50 samples late, which is 22.5°',
  );
});
