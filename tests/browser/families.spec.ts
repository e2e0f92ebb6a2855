import {
  alert,
  button,
  drag,
  expect,
  field,
  handle,
  keyOf,
  open,
  plot,
  rest,
  status,
  test,
  type,
} from '../support/page';

async function rangeOf(page, axis) {
  await rest(page);
  return plot(page, 'magnitude')
    .locator('.js-plotly-plot')
    .evaluate((graph, name) => graph.layout[name].range, axis);
}

test('the ripple and the attenuation are set by field and by handle, and measured', async ({
  page,
}) => {
  await open(page, '/lab/?type=ellip-lowpass&order=6');
  await type(page, 'Attenuation', '100');
  await expect(page.getByTestId('measurements')).toContainText(/100\sdB down at/);
  expect((await rangeOf(page, 'yaxis'))[0]).toBeLessThan(-110);
  await drag(page, handle(page, 'Attenuation level'), 0, -40);
  await expect.poll(() => Number(keyOf(page, 'atten'))).toBeLessThan(90);
  await handle(page, 'Ripple level').press('ArrowDown');
  await expect(field(page, 'Ripple')).toHaveValue('1.1');
  await type(page, 'Attenuation', '0.5');
  await expect(alert(page)).toContainText('must be more than the ripple');
});

test('a ripple of 0.01 dB fills the close view of the pass band', async ({ page }) => {
  await open(page, '/lab/?type=cheby1-bandpass&order=5&ripple=0.01');
  await button(page, 'Pass band').click();
  await expect.poll(() => keyOf(page, 'magnitude.show')).toBe('passband');
  const [bottomDb, topDb] = await rangeOf(page, 'yaxis');
  expect([bottomDb < -0.01, topDb > 0, topDb - bottomDb < 0.02]).toEqual([true, true, true]);
  const [lowHz, highHz] = (await rangeOf(page, 'xaxis')).map((decades) => 10 ** decades);
  expect([lowHz < 900, highHz > 1100, highHz - lowHz < 300]).toEqual([true, true, true]);
  await drag(page, handle(page, 'Ripple level'), 0, -60);
  await expect.poll(() => Number(keyOf(page, 'ripple'))).toBeLessThan(0.008);
});

test('a family that cannot have the order takes its highest, and says so', async ({ page }) => {
  await open(page, '/lab/?type=cheby2-lowpass&order=24&atten=0.5');
  await page.getByLabel('Type', { exact: true }).selectOption('ellip-lowpass');
  await expect(field(page, 'Order')).toHaveValue('16');
  await expect(status(page).filter({ hasText: 'Order 24' })).toContainText('now 40 dB');
});

test('a textbook’s Chebyshev problem is entered as stated, and its answer is on the page', async ({
  page,
}) => {
  await open(page, '/lab/');
  await page.getByLabel('Type', { exact: true }).selectOption('cheby1-lowpass');
  await type(page, 'Frequency', '0.2π');
  await type(page, 'Order', '4');
  await page.locator('#coefficients').scrollIntoViewIfNeeded();
  await expect(page.getByTestId('sections')).toContainText(
    /−1\.55478\d*0\.64929.*−1\.49955\d*0\.84821/,
  );
  await expect(page.getByTestId('leading-gain')).toContainText('0.0018356');
});
