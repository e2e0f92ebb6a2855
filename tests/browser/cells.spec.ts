import {
  button,
  expect,
  field,
  keyOf,
  open,
  plot,
  rest,
  slider,
  test,
  type,
} from '../support/page';

const PROGRESS_KEY = 'biquad-notebook.progress.v1';

async function answer(page, text) {
  const exercise = page.getByTestId('exercise').filter({ hasText: 'Be the processor' });
  await exercise.getByLabel('Your answer').fill(text);
  await button(exercise, 'Check').click();
  return exercise;
}

test('a prose link sets the state, and a number in prose follows it', async ({ page }) => {
  await open(page, '/learn/notch/');
  const alpha = page.getByRole('listitem').filter({ hasText: '0.100405145' });
  await expect(alpha).toBeVisible();
  await type(page, 'Q', '10');
  await expect(page.getByRole('listitem').filter({ hasText: '0.0070997159' })).toBeVisible();
  await page.getByRole('link', { name: 'waited long enough' }).click();
  await expect(field(page, 'Q')).toHaveValue('30');
});

test('a symbol lights up its slider and its mark', async ({ page }) => {
  await open(page, '/learn/cookbook/');
  const glow = (locator) => locator.evaluate((element) => getComputedStyle(element).boxShadow);
  const lit = [
    slider(page, 'Frequency').locator('..'),
    plot(page, 'magnitude').getByRole('button', { name: /Magnitude handle/ }),
  ];
  for (const each of lit) expect(await glow(each)).toBe('none');
  await page.locator('p .katex .is-frequency').first().hover();
  for (const each of lit) await expect.poll(() => glow(each)).not.toBe('none');
});

test('a prediction hides its truth until the reader commits, and then shows it in the figure', async ({
  page,
}) => {
  await open(page, '/learn/notch/');
  const prediction = page.getByTestId('predict').filter({ hasText: 'You raise' });
  await expect(prediction.getByText('already infinitely deep')).toBeHidden();
  await button(prediction, 'deeper and narrower').click();
  await expect(prediction).toContainText('Not so');
  await expect(prediction.getByText('already infinitely deep')).toBeVisible();
  await expect(field(page, 'Q')).toHaveValue('10');
});

test('an exercise names the slip, and progress lasts until it is cleared', async ({ page }) => {
  await open(page, '/learn/biquad/');
  await expect(await answer(page, '0.75')).toContainText('subtracted, not added');
  await expect(await answer(page, '-1/4')).toContainText('Solved');
  await open(page, '/');
  await expect(page.getByText('1 of 3 exercises solved')).toBeVisible();
  await button(page, 'Clear my progress').click();
  await expect(page.getByText('exercises solved')).toHaveCount(0);
});

for (const [name, spoil] of Object.entries({
  blocked: () =>
    Object.defineProperty(window, 'localStorage', {
      get: () => {
        throw new DOMException('Blocked', 'SecurityError');
      },
    }),
  damaged: (key) => localStorage.setItem(key, '{"solved":'),
})) {
  test(`exercises work with ${name} storage`, async ({ page }) => {
    await page.addInitScript(spoil, PROGRESS_KEY);
    await open(page, '/learn/biquad/');
    await expect(await answer(page, '-0.25')).toContainText('Solved');
  });
}

test('a design goes to the Lab without the step, and comes back into a chapter', async ({
  page,
}) => {
  await open(page, '/learn/cookbook/?type=highpass&f0=321&step=raw');
  await page.getByRole('link', { name: 'Open in Lab' }).click();
  await rest(page);
  expect([keyOf(page, 'f0'), keyOf(page, 'step')]).toEqual(['321', null]);
  await type(page, 'Frequency', '654');
  await open(page, '/learn/prototypes/');
  await expect(field(page, 'Frequency')).toHaveValue('1000');
  await button(page, 'Use my Lab design').click();
  await expect(field(page, 'Frequency')).toHaveValue('654');
});
