import {
  button,
  drag,
  expect,
  field,
  keyOf,
  open,
  plot,
  rest,
  slider,
  test,
  trace,
} from '../support/page';

const PLOTS = ['pole-zero', 'magnitude', 'phase', 'step'];
const shownSlots = (scope) => scope.locator('span[data-slot]').allTextContents();

test('derive the notch, drag it, and send the link to another browser', async ({
  page,
  browser,
}) => {
  await open(page, '/');
  await page.getByRole('link', { name: /The cookbook/ }).click();
  await rest(page);
  await page.getByLabel('Type', { exact: true }).selectOption('notch');
  const steps = page.getByTestId('derivation-step');
  await expect(steps.first()).toContainText('that is the null');
  await expect(steps).toHaveCount(11);

  await button(page, 'Step by step').click();
  for (let step = 0; step < 10; step++) await button(page, 'Next step').click();
  await button(page, 'Previous step').click();
  await expect(steps).toContainText('Divide by a₀');
  await expect.poll(() => keyOf(page, 'step')).toBe('normalise');

  const moving = () =>
    Promise.all(
      PLOTS.map((id) => plot(page, id).locator('svg[aria-hidden] g path').last().getAttribute('d')),
    );
  for (const name of ['Frequency', 'Q']) {
    await rest(page);
    const [paths, numbers] = [await moving(), await shownSlots(steps)];
    await drag(page, slider(page, name), 60, 0, async () => {
      (await moving()).forEach((path, index) => expect(path, PLOTS[index]).not.toBe(paths[index]));
      await expect(
        plot(page, 'magnitude').locator('svg[aria-hidden] g path').first(),
      ).toBeVisible();
      const live = await steps.locator('[data-moving] + div > span').allTextContents();
      expect(live).toHaveLength(numbers.length);
      expect(live).not.toEqual(numbers);
    });
  }
  await expect.poll(() => keyOf(page, 'q')).toBe(await field(page, 'Q').inputValue());
  await expect
    .poll(() => steps.locator('mn[data-slot]').allTextContents())
    .toEqual(await shownSlots(steps));

  const other = await browser.newPage();
  await open(other, page.url());
  for (const id of ['magnitude', 'phase', 'step'])
    expect(await trace(other, id)).toEqual(await trace(page, id));
  await expect
    .poll(() => shownSlots(other.getByTestId('derivation-step')))
    .toEqual(await shownSlots(steps));
  await expect(other.getByTestId('derivation-step')).toBeInViewport();
  await other.close();
});

test('a link never shows the opening design as its own', async ({ page }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/*.js', (route) => held.then(() => route.continue()));
  await page.goto('/lab/?type=lowpass&f0=123', { waitUntil: 'commit' });
  await expect(page.getByText('Measured')).toBeVisible();
  for (const live of ['[aria-label="Frequency in Hz"]', '[data-testid=coefficients]', '.slot']) {
    await expect(page.locator(live).first()).toBeHidden();
  }
  release();
  await expect(field(page, 'Frequency')).toHaveValue('123');
});

test('drags make one entry in the history, and back and forward restore each state', async ({
  page,
}) => {
  await open(page, '/lab/?f0=500');
  const entries = () => page.evaluate(() => history.length);
  const before = await entries();
  for (const dx of [40, 80]) {
    await drag(page, slider(page, 'Frequency'), dx, 0);
    await expect.poll(() => keyOf(page, 'f0')).toBe(await field(page, 'Frequency').inputValue());
  }
  const dragged = keyOf(page, 'f0');
  expect(await entries()).toBe(before + 1);
  await page.goBack();
  await expect(field(page, 'Frequency')).toHaveValue('500');
  await page.goForward();
  await expect(field(page, 'Frequency')).toHaveValue(dragged);
});

test('“Copy link” copies the whole design', async ({ page, context, baseURL }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, '/lab/?f0=50');
  await button(page, 'Copy link').click();
  await expect(button(page, 'Copied')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    `${baseURL}/lab/?type=notch&fs=44100&f0=50&q=0.7071067811865476`,
  );
});
