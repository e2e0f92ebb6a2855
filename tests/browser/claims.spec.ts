// The cases in which a rule of thumb fails, as a reader meets them.
import { button, expect, keyOf, open, test, traces } from '../support/page';

const follow = (page, name) => page.getByRole('link', { name }).click();

test('a phase margin is unwrapped, and explained where it disagrees with the poles', async ({
  page,
}) => {
  await open(page, '/learn/control-loop/');
  const readings = page.getByTestId('loop-readings').nth(1);
  await follow(page, 'With 8 samples of delay');
  await expect(readings).toContainText(/^Stable.*−167\.4°.*stable despite a negative margin/);
  await follow(page, 'Raise the gain of that loop');
  await expect(readings).toContainText(/^Unstable.*Phase margin −198\.4° at 371\.6/);
  await expect(readings).not.toContainText('despite');
  await expect(async () => {
    const { y } = (await traces(page, 'loop-phase')).find(({ name }) => /margin/i.test(name));
    expect(y.slice(0, 2)).toEqual([expect.closeTo(-378.4, 1), -180]);
  }).toPass();
});

test('the word-length finder passes over a word that is only lucky', async ({ page }) => {
  await open(page, '/learn/quantization/');
  await follow(page, 'a wide notch at 10 kHz');
  const finder = page.getByTestId('word-length').first();
  await expect(finder).toContainText(/12 bits passes by luck.*Every word from 18 bits/);
  await button(finder, 'Use it').click();
  await expect.poll(() => keyOf(page, 'bits')).toBe('18');
});

test('an exercise states its precision, and asks for more digits', async ({ page }) => {
  await open(page, '/learn/notch/');
  const exercise = page.locator('#notch-read');
  const answer = exercise.getByLabel('Your answer');
  await expect(answer).toHaveAccessibleDescription(/within 2\sHz/);
  for (const [text, reply] of [
    ['1.33 kHz', 'Close: give more digits'],
    ['pi/3', 'radians per sample'],
    ['f0 = 8000*acos(0.5)/(2*pi)', 'Solved'],
  ]) {
    await answer.fill(text);
    await answer.press('Enter');
    await expect(exercise).toContainText(reply);
  }
});

test('the prose quotes the runs in which the adaptive rules part, and the bias', async ({
  page,
}) => {
  await open(page, '/learn/adaptive-notch/');
  await expect(page.locator('main')).toContainText(/halfway there in 1\.2\ss.*takes 4\.7\ss/);
  await expect(page.locator('main')).toContainText(/settles 1\.8\sHz too high/);
});
