import { EXPORT_IDS } from '../../lib/export/ids';
import {
  alert,
  button,
  expect,
  exportedSections,
  handle,
  keyOf,
  open,
  rest,
  slider,
  status,
  test,
  type,
} from '../support/page';

const method = (page) => page.getByLabel('Method', { exact: true });
const FORMULA = 'H\\(s\\)';

test('each method gives the lag 1/(s+1) its own pole, readings and link', async ({ page }) => {
  await open(page, '/lab/?type=analog&sunit=rad&prewarp=off&fs=2&export=json');
  const poles = {
    'forward-euler': 0.5,
    'backward-euler': 2 / 3,
    matched: Math.exp(-0.5),
    impulse: Math.exp(-0.5),
    zoh: Math.exp(-0.5),
    foh: Math.exp(-0.5),
    'bilinear-plain': 0.6,
  };
  for (const [id, pole] of Object.entries(poles)) {
    await method(page).selectOption(id);
    await expect.poll(() => keyOf(page, 'method') ?? 'bilinear-plain').toBe(id);
    await expect.poll(async () => (await exportedSections(page))[0][4]).toBeCloseTo(-pole, 12);
    await expect(page.getByTestId('measurements')).toContainText(
      pole.toFixed(6).replace(/0+$/, ''),
    );
  }
});

test('a method that cannot take the filter names one that can, and changes nothing', async ({
  page,
}) => {
  await open(page, '/lab/?type=highpass&fs=8000&f0=500');
  await method(page).selectOption('impulse');
  await expect(alert(page)).toContainText(/as many zeros as poles.*zero-order hold/);
  await expect(method(page)).toHaveValue('bilinear');
});

test('an ideal PID is warned about, and one press filters it', async ({ page }) => {
  await open(page, '/lab/?type=analog&sunit=rad&prewarp=off&fs=200');
  await type(page, FORMULA, '4+10/s+0.1s');
  await expect(page.locator('main')).toContainText('rings at the Nyquist frequency');
  await button(status(page), 'Add a filter').click();
  await expect.poll(() => keyOf(page, 'hs')).toBe('Tf=0.01; (4+10/s+0.1s)/(Tf*s+1)');
  await method(page).selectOption('zoh');
  await type(page, FORMULA, '2+s');
  await expect(alert(page)).toContainText('more zeros (1) than poles (0)');
  await button(page, 'Add a filter').click();
  await expect.poll(() => keyOf(page, 'hs')).toBe('Tf=0.01; (2+s)/(Tf*s+1)');
});

test('a hold has its handles, its rounding and every export', async ({ page }) => {
  await open(page, '/lab/?type=lowpass&fs=8000&f0=500&q=2&method=zoh&bits=16');
  await handle(page, 'Pole').press('ArrowLeft');
  await expect.poll(() => keyOf(page, 'f0')).toBe('510');
  for (const id of EXPORT_IDS) {
    await open(page, `/lab/?type=lowpass&fs=8000&f0=500&q=2&method=zoh&bits=16&export=${id}`);
    await expect(page.getByTestId('export-code')).toContainText(/\d/);
    await expect(page.getByTestId('export-code')).not.toContainText(/NaN|undefined|LPQ/);
  }
});

test('a prediction stays in its place when its answer brings more controls', async ({ page }) => {
  await open(page, '/learn/methods/');
  const option = page.getByRole('button', { name: /swings up and down/ });
  await option.evaluate((element) =>
    element.scrollIntoView({ block: 'center', behavior: 'instant' }),
  );
  await rest(page);
  const { y } = await option.boundingBox();
  await option.click();
  await expect(slider(page, 'Kd')).toBeVisible();
  await rest(page);
  expect(Math.abs((await option.boundingBox()).y - y)).toBeLessThan(20);
});
