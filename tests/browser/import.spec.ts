import PASTES from '../reference/first-order-pastes.json' with { type: 'json' };
import LISTS from '../reference/list-pastes.json' with { type: 'json' };
import {
  alert,
  button,
  expect,
  exportedSections,
  keyOf,
  open,
  slider,
  test,
  trace,
} from '../support/page';

// The notch at fs 44100, f0 1000, Q 1/√2.
const [B0, B1, A2] = [0.908756201692, -1.799096409485, 0.817512403385];
const EQUALISER =
  'Preamp: -2 dB\r\nFilter 1: ON PK Fc 120,5 Hz Gain 4 dB Q 2\r\nFilter 2: ON HP Fc 20 Hz\r\n';

const box = (page) => page.getByRole('textbox', { name: 'Paste coefficients', exact: true });
const reading = (page) => page.getByTestId('import-reading');
const expectKey = (page, key, value) => expect.poll(() => keyOf(page, key)).toBe(value);

async function paste(page, text) {
  await box(page).fill(text);
  await button(page, 'Import').click();
}

test('pasted numbers are plotted, explained, named, and become that design', async ({ page }) => {
  await open(page, '/lab/?type=lowpass&fs=44100&export=json');
  await paste(page, [B0, B1, B0, -B1, -A2].join(', '));
  const account = reading(page).getByRole('status');
  await expect(account).toContainText(
    /cookbook notch at 1000\sHz, Q 0.7071, if the sample rate is 44100/,
  );
  await expect(account).toContainText('Only this reading gives a stable filter');
  await expect.poll(() => exportedSections(page)).toEqual([[B0, B1, B0, 1, B1, A2]]);
  await reading(page).scrollIntoViewIfNeeded();
  await expect(reading(page).locator('.js-plotly-plot')).toBeVisible();
  await expect.poll(async () => Math.min(...(await trace(page, 'imported')).y)).toBeLessThan(-100);

  await button(page, 'Turn it into this design').click();
  await expectKey(page, 'type', 'notch');
  await expectKey(page, 'f0', '1000');
  await expect(slider(page, 'Q')).toBeVisible();
  await button(page, 'Undo').click();
  await expectKey(page, 'type', 'custom');
  await button(page, 'Undo').click();
  await expectKey(page, 'type', 'lowpass');
});

test('one click takes the other reading, or another sample rate', async ({ page }) => {
  await open(page, '/lab/?type=lowpass&fs=44100&export=json');
  await paste(page, [B0, B1, B0, B1, A2].join(' '));
  await reading(page)
    .getByRole('button', { name: /^96\skHz/ })
    .click();
  await expectKey(page, 'fs', '96000');
  await expect(reading(page)).toContainText(/notch at 2176.9\sHz/);

  const typed = page.getByRole('textbox', { name: 'Another rate in Hz' });
  await typed.fill('22.05k');
  await typed.press('Enter');
  await expect(reading(page)).toContainText(/notch at 500\sHz/);

  await button(page, 'Added, as in CMSIS').click();
  await expect.poll(() => exportedSections(page)).toEqual([[B0, B1, B0, 1, -B1, -A2]]);
  await expect(reading(page)).toContainText('unstable');
  await expectKey(page, 'fs', '22050');
});

/** The gain of exported sections, worked out apart from the notebook's own code. */
function gainDb(sections, radians) {
  const size = (terms) =>
    Math.hypot(
      ...[Math.cos, Math.sin].map((part) =>
        terms.reduce((total, term, delay) => total + term * part(delay * radians), 0),
      ),
    );
  return sections.reduce(
    (db, row) => db + 20 * Math.log10(size(row.slice(0, 3)) / size(row.slice(3))),
    0,
  );
}

for (const { name, text, fs, hz, db } of PASTES) {
  test(`the paste ${name} has the gains that SciPy gives`, async ({ page }) => {
    await open(page, `/lab/?fs=${fs}&f0=20&export=json`);
    await paste(page, text);
    await expect(reading(page)).toContainText(
      name.includes('one-pole-a0') ? 'low-pass' : 'high-pass',
    );
    await expect
      .poll(async () => {
        const sections = await exportedSections(page);
        return hz.map((at) => gainDb(sections, (2 * Math.PI * at) / fs));
      })
      .toEqual(db.map((value) => expect.closeTo(value, 3)));
  });
}

for (const { name, text, fs, hz, db, press } of LISTS) {
  test(`the list or setting ${name} has the gains that SciPy gives`, async ({ page }) => {
    await open(page, `/lab/?fs=${fs}&f0=20&export=json`);
    await paste(page, text);
    if (press) await button(page, press).first().click();
    await expect
      .poll(async () => {
        const sections = await exportedSections(page);
        return hz.map((at) => gainDb(sections, (2 * Math.PI * at) / fs));
      })
      .toEqual(db.map((value) => expect.closeTo(value, 2)));
  });
}

test('devices are a choice, and what was not used is quoted', async ({ page }) => {
  await open(page, '/lab/?fs=48000');
  await paste(
    page,
    'Device: Speakers\nFilter: ON NO Fc 50 Hz\nDevice: Headphones\nFilter: ON NO Fc 60 Hz\nDelay: <b>5</b> ms',
  );
  await expect(reading(page)).toContainText('Which device do you want?');
  await expectKey(page, 'f0', '50');
  await button(page, 'Headphones').click();
  await expectKey(page, 'f0', '60');
  await expect(page.getByTestId('import-unused')).toHaveText('Line 5: Delay: <b>5</b> ms');
});

test('an open question shows both readings, and one press takes the other', async ({ page }) => {
  await open(page, '/lab/?fs=200&f0=20&export=json');
  await paste(page, 'b0 = 0.08, a1 = -0.92');
  const doubt = page.getByRole('group', { name: 'Feedback: possible readings' });
  await expect(doubt).toContainText('This can be read in two ways');
  await expect(doubt).toContainText(/low-pass, 3 dB down at 2.656\sHz/);
  await expect(doubt).toContainText(/high-pass, 3 dB down at 97.34\sHz/);
  await expect.poll(() => exportedSections(page)).toEqual([[0.08, 0, 0, 1, -0.92, 0]]);

  await button(page, 'Added, as in CMSIS').click();
  await expect.poll(() => exportedSections(page)).toEqual([[0.08, 0, 0, 1, 0.92, 0]]);
  await expect(button(page, 'Added, as in CMSIS')).toHaveAttribute('aria-pressed', 'true');
  await expect(button(page, 'Added, as in CMSIS')).toBeFocused();
  await expect(reading(page)).toContainText('On this reading: A one-pole high-pass');

  await paste(page, 'b = [0.08]; a = [1 -0.92]');
  await expect(reading(page)).toContainText('lists of b and a');
  await expect(doubt).toHaveCount(0);
});

test('text that cannot be read leaves the paste and the design, and stays text', async ({
  page,
}) => {
  await open(page, '/lab/?type=peaking&export=json');
  const before = await exportedSections(page);
  const text = 'Preamp: -1 dB\nFilter 1: ON <b>x</b> Fc 50 Hz';
  await paste(page, text);
  await expect(alert(page)).toHaveCount(1);
  await expect(alert(page)).toContainText('Line 2: the filter type “<B>X</B>” is unknown');
  await expect(box(page)).toHaveValue(text);
  expect(await exportedSections(page)).toEqual(before);
});

test('a filter beyond Nyquist can be read again at a higher rate', async ({ page }) => {
  await open(page, '/lab/?fs=200&f0=50');
  await paste(page, EQUALISER);
  await expect(alert(page)).toContainText('Nyquist');
  await page
    .getByRole('group', { name: 'Read it at another sample rate' })
    .getByRole('button', { name: /^48\skHz/ })
    .click();
  await expectKey(page, 'f0', '120.5');
  await expect(alert(page)).toHaveCount(0);
});

test('a file can be chosen, in UTF-16 too, or dropped', async ({ page }) => {
  await open(page, '/lab/');
  const choose = (buffer) =>
    page
      .getByLabel('A file of coefficients')
      .setInputFiles({ name: 'eq.txt', mimeType: 'text/plain', buffer });
  await choose(Buffer.from(`\ufeff${EQUALISER}`, 'utf16le'));
  await expectKey(page, 'type.2', 'highpass');
  await expectKey(page, 'preamp', '-2');
  await expect(box(page)).toHaveValue(/^Preamp/);

  await choose(Buffer.alloc(1_000_001, '1 '));
  await expect(alert(page)).toContainText('1 MB');

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['Filter: ON NO Fc 60 Hz'], 'hum.txt'));
    return transfer;
  });
  await box(page).dispatchEvent('drop', { dataTransfer });
  await expectKey(page, 'f0', '60');
  await expect(alert(page)).toHaveCount(0);
});

test('a reading fits a narrow phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, '/lab/');
  await paste(page, '14889 -29476 14889 -29476 13394');
  await expect(reading(page)).toContainText('Fractional bits');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
});
