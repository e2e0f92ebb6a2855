// Standard exercises of DSP and control courses, entered as a student would enter them.
// The answers were computed with SciPy.
import { button, drag, expect, field, keyOf, open, slider, test, type } from '../support/page';
import { expectStep, stepOf } from '../support/working';

const choose = (page, label, option) =>
  page.getByLabel(label, { exact: true }).selectOption(option);

async function enterFormula(page, formula, method, period) {
  await open(page, '/lab/');
  await choose(page, 'Type', 'analog');
  await choose(page, 's is', 'plain');
  await choose(page, 'Method', method);
  await type(page, 'Sample rate', period);
  await page.getByRole('textbox', { name: 'H(s)' }).fill(formula);
  await page.getByRole('textbox', { name: 'H(s)' }).press('Enter');
  await choose(page, 'Digits in equations', '5');
}

test('a second-order H(s) by the bilinear transform', async ({ page }) => {
  await enterFormula(page, '(s + 1)/(s² + 5s + 6)', 'bilinear-plain', 'T = 1');
  await expectStep(
    page,
    'table',
    '(2(1-z^-1)(1+z^-1)+(1+z^-1)^2)/(4(1-z^-1)^2+10(1-z^-1)(1+z^-1)+6(1+z^-1)^2)',
  );
  await expectStep(page, 'collect', '(3+2z^-1-z^-2)/(20+4z^-1)');
  await expectStep(page, 'raw', 'b_0=0.15,b_1=0.1,b_2=-0.05,a_1=0.2,a_2=0');
  await expectStep(page, 'difference-equation', 'y[n]=0.15x[n]+0.1x[n-1]-0.05x[n-2]-0.2y[n-1]');
});

test('one pole, 3 dB down at 0.2π', async ({ page }) => {
  await open(page, '/lab/');
  await choose(page, 'Type', 'butter-lowpass');
  await type(page, 'Order', '1');
  await type(page, 'Frequency', '0.2π');
  await button(page, 'Show how these numbers come from H(s)').click();
  await choose(page, 'Digits in equations', '5');
  await expectStep(page, 'warp-edges', '=3.07768');
  await expectStep(page, 'map', 'z_p1=(K+s_p1)/(K-s_p1)=0.50953');
  await expectStep(page, 'pair', 'H(z)=0.24524·(1+z^-1)/(1-0.50953z^-1)');
});

test('impulse invariance', async ({ page }) => {
  await enterFormula(page, '(s + 1)/(s² + 5s + 6)', 'bilinear-plain', 'T = 0.1');
  await choose(page, 'Method', 'impulse');
  await expectStep(page, 'fractions', '(2)/(s+3)-(1)/(s+2)');
  await expectStep(page, 'pairs', '(1)/(s+a)↔e^-at↔(1)/(1-e^-aTz^-1)');
  await expectStep(page, 'combine', 'T·(1-0.89664z^-1)/(1-1.55955z^-1+0.60653z^-2)');
  await expect(stepOf(page, 'combine')).toContainText('Many books leave that factor out');
});

test('h[n] of a given H(z)', async ({ page }) => {
  await open(page, '/lab/');
  await choose(page, 'Type', 'custom');
  await type(page, 'Numerator b', '1, 0.4√2');
  await type(page, 'Denominator a', '1, −0.8√2, 0.64');
  await button(page, 'Show the partial fractions and h[n]').click();
  await expectStep(page, 'factor', '=0.8e^±j');
  await expectStep(page, 'residues', '(0.5-j)/(1-0.8e^j');
  await expectStep(page, 'closed-form', 'h[n]=0.8^n[cos((πn)/(4))+2sin((πn)/(4))]');

  await choose(page, 'Export format', 'latex');
  await expect(page.getByTestId('export-code')).toContainText(
    '\\begin{frame}{The impulse response}',
  );
});

test('a lead by matched poles and zeros', async ({ page }) => {
  await enterFormula(page, '0.81 (s + 0.2)/(s + 2)', 'matched', 'T = 1');
  await expectStep(page, 'map', 'z_p1=e^s_p1T=0.13534');
  await expectStep(page, 'gain', 'g=0.081·(1-0.13534)/(1-0.81873)=0.38637');
  await expectStep(page, 'gain', 'H(z)=0.38637·(z-0.81873)/(z-0.13534)');
});

test('a motor behind a zero-order hold', async ({ page }) => {
  await enterFormula(page, '2/(s² + 12s + 20.02)', 'zoh', 'T = 0.05');
  await expectStep(
    page,
    'fractions',
    '(0.099900)/(s)+(0.025022)/(s+9.99750)-(0.12492)/(s+2.00250)',
  );
  await expectStep(page, 'combine', '0.0020586·(z+0.81889)/((z-0.90472)(z-0.60661))');
});

test('Tustin’s rule for any T', async ({ page }) => {
  await enterFormula(page, '3 (s + 2)/(s + 8)', 'bilinear-plain', 'T = 0.1');
  await button(page, 'Symbols').click();
  await expectStep(page, 'raw', 'b_0=(3+3T)/(1+4T)');
  await expectStep(page, 'poles', 'z_p1=(1-4T)/(1+4T)');
  await expect(stepOf(page, 'stable-range')).toContainText('always stable');
  await expect.poll(() => keyOf(page, 'derivation.names')).toBe('true');
});

test('forward Euler for any T', async ({ page }) => {
  await enterFormula(page, '1 + s/(1 + s/20)', 'forward-euler', 'T = 0.01');
  await button(page, 'Symbols').click();
  await expectStep(page, 'poles', 'z_p1=1-20T');
  await expectStep(page, 'stable-range', '-1<1-20T<1,0<T<0.1');
});

test('in a drag the numbers move and the form holds still, and at rest it is exact again', async ({
  page,
}) => {
  await open(page, '/lab/?type=analog&sunit=rad&prewarp=off&fs=10&hs=c=4;c/(s%2Bc)&step=raw');
  await expectStep(page, 'raw', 'b_0=(1)/(6)=0.1666667');
  await stepOf(page, 'raw').scrollIntoViewIfNeeded();
  const live = stepOf(page, 'raw').locator('[data-moving] + div > span');
  await drag(page, slider(page, 'c'), 30, 0, async () => {
    await expect(live).toHaveCount(3);
    const [before, form] = [
      await live.allTextContents(),
      await stepOf(page, 'raw').locator('.katex-display').elementHandle(),
    ];
    const { x, y, width, height } = await slider(page, 'c').boundingBox();
    await page.mouse.move(x + 0.7 * width, y + height / 2, { steps: 5 });
    await expect(live).not.toHaveText(before);
    expect(await form.evaluate((element) => element.isConnected)).toBe(true);
  });
  await field(page, 'c').fill('10');
  await field(page, 'c').press('Enter');
  await expectStep(page, 'raw', 'b_0=(1)/(3)=0.3333333');
});

test('a working is presented step by step', async ({ page }) => {
  await open(
    page,
    '/lab/?type=analog&sunit=rad&prewarp=off&fs=20&hs=(s%2B2)/(s%2B20)&view=present&step=table',
  );
  await expectStep(page, 'table', '40(1-z^-1)');
  await page.keyboard.press('ArrowRight');
  await expectStep(page, 'collect', '(42-38z^-1)/(60-20z^-1)');
  await page.keyboard.press('n');
  await expectStep(page, 'collect', '2+20T');
});

test('the Butterworth chapter gives each pole and section on request', async ({ page }) => {
  await open(page, '/learn/butterworth/?type=butter-lowpass&order=4&fs=1000&f0=100');
  await button(page, 'My numbers').click();
  await expectStep(page, 'circle-of-poles', '-0.3826834±0.9238795j');
  await expectStep(page, 'pair', '1-1.3209134z^-1+0.6327388z^-2');
  await button(page, 'Symbols').click();
  await expectStep(page, 'circle-of-poles', 'p=-sinφ+j');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 } });

  for (const query of [
    'type=analog&sunit=rad&method=bilinear-plain&fs=100&hs=w=9;d=0.3;w^2/(s^2%2B2d*w*s%2Bw^2)&derivation.names=on',
    'type=analog&fs=48000&hs=1/((s%2B1)(s^2%2Bs%2B1))',
    'type=notch&fs=1000&f0=50&q=3&method=foh',
    'type=butter-bandstop&order=3&fs=1000&f1=40&f2=90&method=matched',
    'type=ellip-bandpass&order=3&atten=30&fs=1000&f1=100&f2=200&spec.pass=100,200&spec.stop=70,270&spec.atten=30',
    'type=cheby2-lowpass&order=4&atten=15&fs=1000&f0=150&spec.pass=100&spec.stop=150&spec.atten=15',
  ]) {
    test(`no line of the working needs scrolling: ${query}`, async ({ page }) => {
      await open(page, `/lab/?${query}&lab.derivation=on&lab.closed-form=on`);
      await expect(stepOf(page, 'closed-form').locator('.katex-display')).toBeAttached();
      await expect(stepOf(page, 'difference-equation').locator('.katex-display')).toBeAttached();
      const tooWide = await page
        .locator('[data-step] .scroll-box')
        .evaluateAll((boxes) =>
          boxes
            .filter((box) => box.scrollWidth > box.clientWidth)
            .map((box) => box.closest('li').dataset.step),
        );
      expect(tooWide).toEqual([]);
    });
  }
});
