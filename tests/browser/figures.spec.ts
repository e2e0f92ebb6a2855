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
  plot,
  rest,
  slider,
  status,
  test,
  traces,
  type,
} from '../support/page';

test('the block diagram steps, and a free pole can cross the circle', async ({ page }) => {
  await open(page, '/learn/biquad/');
  for (let n = 0; n < 2; n++) await button(page, 'Next sample').click();
  await expect(page.getByTestId('stepper-sum')).toHaveText('y[2] = 0 + 0 + 0.5 + 1 − 0.25 = 1.25');
  await drag(page, handle(page, 'Pole 1'), 40, -30);
  await expect(status(page)).toContainText('unstable');
});

test('a point drags in either plane, and prewarping pins the notch', async ({ page }) => {
  await open(page, '/learn/bilinear-transform/');
  const readout = page.getByTestId('map-readout');
  await drag(page, handle(page, 'Point in the s-plane'), 28, 0);
  await expect(readout).toHaveText(/grows.*grows/);
  await drag(page, handle(page, 'Point in the z-plane'), -25, 40);
  await expect(readout).toHaveText(/dies away.*dies away/);
  await expect(page.getByTestId('landing').first()).toContainText(/lands on 1695.4\sHz/);
  await button(page, 'It is as deep as ever, but lower in frequency').click();
  await page.getByLabel('Prewarp at f₀').first().check();
  await expect(page.getByTestId('landing').first()).toContainText(/lands on 2000\sHz/);
});

test('a typed H(s) gets its steps and a link, and its reader loads only then', async ({ page }) => {
  const scripts = [];
  page.on(
    'response',
    (response) => response.ok() && response.url().endsWith('.js') && scripts.push(response.text()),
  );
  const hasParser = async () =>
    (await Promise.all(scripts)).some((text) => text.includes('is defined by itself'));
  await open(page, '/lab/?fs=8000&export=json');
  expect(await hasParser()).toBe(false);

  await page.getByLabel('Type', { exact: true }).selectOption('analog');
  const formula = page.getByRole('textbox', { name: 'H(s)' });
  await formula.fill('1000/(s+1000)');
  await formula.press('Enter');
  await page.getByLabel('s is', { exact: true }).selectOption('plain');
  const expected = [[1 / 17, 1 / 17, 0, 1, -15 / 17, 0].map((value) => expect.closeTo(value, 14))];
  await expect.poll(() => exportedSections(page)).toEqual(expected);
  expect(await hasParser()).toBe(true);
  await expect(page.getByTestId('typed-formula').first()).toContainText('1000');
  await expect(page.getByTestId('derivation-step').last()).toContainText('0.8823529');

  await formula.fill('exp(-s)');
  await formula.press('Enter');
  await expect(alert(page)).toContainText('delay');
  await page.reload();
  await rest(page);
  expect(await exportedSections(page)).toEqual(expected);
});

test('a cascade is built, reordered, bypassed and held, all in the link', async ({ page }) => {
  await open(page, '/lab/?type=notch&fs=1000&f0=50&q=10&export=json');
  await button(page, 'Hold').click();
  await button(page, 'Add stage').click();
  await page.getByLabel('Type', { exact: true }).selectOption('butter-lowpass');
  await type(page, 'Frequency', '200');
  await type(page, 'Order', '5');
  await button(page, 'Gain and precision').click();
  await type(page, 'Overall gain', '-6');
  const curves = await traces(page, 'magnitude');
  expect(curves.map(({ name }) => name)).toEqual(['Design', 'Each stage', 'Held']);
  // The two stages share a trace, with one gap between them.
  expect(curves[1].x.filter((hz) => hz === null)).toHaveLength(1);
  await expect.poll(async () => (await exportedSections(page)).length).toBe(4);

  await button(page, 'Move up').click();
  await page.getByLabel('Bypass').check();
  expect(['type', 'bypass', 'f0.2', 'preamp', 'hold.f0'].map((key) => keyOf(page, key))).toEqual([
    'butter-lowpass',
    '1',
    '50',
    '-6',
    '50',
  ]);
  await button(page, 'Remove').click();
  await expect(field(page, 'Frequency')).toHaveValue('50');
});

test('bad cascades and orders are refused by their cause', async ({ page }) => {
  await open(page, '/lab/?type=butter-bandpass&order=16&type.2=butter-bandstop&order.2=16');
  await button(page, 'Add stage').click();
  await expect(alert(page)).toContainText('limit is 32');
  await type(page, 'Lower edge', '2k');
  await expect(alert(page)).toContainText('must be below the upper edge');
  await type(page, 'Order', '33');
  await expect(alert(page)).toContainText('between 1 and 32');
  await open(page, '/lab/?type=custom&b=1&a=1,-0.5');
  await type(page, 'Denominator a', '0, 1');
  await expect(alert(page)).toContainText('a₀ must not be 0');
});

test('the count of coefficients follows the order, and the copied form fails', async ({ page }) => {
  await open(page, '/learn/butterworth/');
  await expect(page.getByTestId('expanded-form')).toContainText('−3.77064677, 5.56847616');
  await expect(page.locator('main')).toContainText(/\+25\.4\sdB/);
  await slider(page, 'Order').press('ArrowRight');
  await expect(page.getByTestId('coefficient-count').first()).toContainText(
    /7 \+ 7 = 14\scoefficients/,
  );
  await expect(page.locator('[data-step=map] span[data-slot]').last()).toHaveText('14');
});

test('the Lab shows rounding, names a word that works, and simulates it', async ({ page }) => {
  await open(page, '/lab/?type=notch&fs=48000&f0=50&q=10');
  await button(page, 'Gain and precision').click();
  await page.getByLabel('Stored as').selectOption('fixed');
  await expect(status(page)).toContainText(/unstable.*A word of \d+ bits/);
  await expect(page.getByTestId('rounding-report')).toContainText('59.69');
  await button(page, 'Use it').click();
  await expect(status(page)).toHaveCount(0);
  expect(keyOf(page, 'bits')).toBe('26');
  await expect(page.getByTestId('simulator-counts')).toContainText('DC bias');
  await button(page, 'Compare four ways to run this filter').click();
  await button(page, 'Float32').click();
  await expect(plot(page, 'trial-float')).toContainText('A unit step');
});

test('the loop screams without its notch, and the plant is in the link', async ({ page }) => {
  await open(page, '/learn/control-loop/');
  const readings = page.getByTestId('loop-readings').first();
  await expect(readings).toContainText(/^Stable.*0\.99567.*79\.7°/);
  await page.getByLabel('Filter in the loop').first().uncheck();
  await expect(readings).toContainText(/^Unstable.*1\.00864.*−10\.2\sdB/);
  await type(page, 'Resonance', '250');
  await expect.poll(() => keyOf(page, 'plant.resonance')).toBe('250');
});

test('the frequency slider lands on the mains frequencies exactly', async ({ page }) => {
  await open(page, '/learn/hum/?type=notch&fs=1000&f0=49&q=10');
  const reached = [];
  for (let count = 0; count < 26; count++) {
    await slider(page, 'Frequency').press('ArrowRight');
    reached.push(Number(await field(page, 'Frequency').inputValue()));
  }
  expect(reached).toEqual(expect.arrayContaining([50, 60]));
  expect(new Set(reached).size).toBe(26);
});

test('the pole grid follows its pole on to new axes', async ({ page }) => {
  await open(page, '/learn/quantization/?type=notch&fs=8000&f0=500&q=5&bits=12');
  await type(page, 'Frequency', '2000');
  // At a quarter of the sample rate a₁ = 0, so the poles lie on the imaginary axis.
  await expect(async () => {
    const { x } = (await traces(page, 'pole-grid')).find(({ name }) => name === 'Reachable');
    expect(x.length).toBeGreaterThan(100);
    expect(Math.max(...x.map(Math.abs))).toBeLessThan(0.01);
  }).toPass({ timeout: 15_000 });
});
