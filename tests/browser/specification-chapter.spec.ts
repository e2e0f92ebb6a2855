import { alert, button, drag, expect, handle, keyOf, open, test, type } from '../support/page';

const figure = (page, id) => page.locator(`#figure-${id}`);

test('the reader steers a Butterworth filter through the gap', async ({ page }) => {
  await open(page, '/learn/specification/');
  await expect(figure(page, 'gap')).toContainText('misses the mask');
  await type(page, 'Order', '11');
  await type(page, 'Frequency', '1065');
  await expect(figure(page, 'gap')).toContainText('meets the mask');
});

test('dragging a pole makes a ripple, and dragging a null lifts the stop band', async ({
  page,
}) => {
  await open(page, '/learn/specification/?fig=ellipse');
  await expect(figure(page, 'ellipse')).toContainText('has no dips');
  await drag(page, handle(page, 'Real pole'), 70, 0);
  await expect(figure(page, 'ellipse')).toContainText(/dips by [\d.]+ dB/);

  await open(page, '/learn/specification/?fig=zeros');
  await drag(page, handle(page, 'First null'), -400, 0);
  await expect.poll(() => keyOf(page, 'zeros.null')).toBe('1.05');
  await type(page, 'First null at Ω', '1.75');
  await expect(figure(page, 'zeros')).toContainText('stays 60 dB down');
});

test('the orders climb as the mask is squeezed', async ({ page }) => {
  await open(page, '/learn/specification/?fig=squeeze');
  const orders = figure(page, 'squeeze').getByRole('cell');
  await expect(orders).toHaveText(['11', '7', '7', '5']);
  await button(page, 'To about 9').click();
  await expect(orders).toHaveText(['80', '19', '19', '9']);
  await button(figure(page, 'squeeze'), 'Use Elliptic').click();
  expect(keyOf(page, 'order')).toBe('9');
});

test('a design that comes without a mask is offered one', async ({ page }) => {
  await open(page, '/learn/specification/?type=notch&fs=1000&f0=50');
  await expect(alert(page)).toHaveCount(0);
  await button(figure(page, 'gap'), 'Draw one').click();
  await expect(figure(page, 'gap')).toContainText('misses the mask');
});
