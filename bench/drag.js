const WARM_UP_STEPS = 60;
const STEPS = 240;

/** Moves a slider one step in every frame, out and back over a decade or so. */
function sweep(slider, steps) {
  const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;
  const start = slider.valueAsNumber;
  return new Promise((resolve) => {
    const times = [];
    requestAnimationFrame(function frame(now) {
      times.push(now);
      if (times.length > steps) return resolve((1000 * steps) / (now - times[0]));
      setValue.call(slider, start - 2 * Math.min(times.length, steps - times.length));
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      requestAnimationFrame(frame);
    });
  });
}

/** Main-thread time for one slider step, and frames a second. */
export async function measureDrag(
  browser,
  { url, sliderName = 'Frequency', scrollTo, heightPx = 768, slowdown = 1 },
) {
  const page = await browser.newPage({ viewport: { width: 1366, height: heightPx } });
  await page.goto(url);
  await page.waitForFunction(
    () => document.querySelector('.js-plotly-plot') && !document.querySelector('[data-moving]'),
  );
  if (scrollTo)
    await page
      .locator(scrollTo)
      .first()
      .evaluate((element) => element.scrollIntoView());
  const slider = page.getByRole('slider', { name: sliderName, exact: true });
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  await session.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
  const busyMs = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;
  };

  // As in a real drag, the pointer is down throughout.
  await slider.dispatchEvent('pointerdown', { buttons: 1 });
  await slider.evaluate(sweep, WARM_UP_STEPS);
  const before = await busyMs();
  const framesPerSecond = await slider.evaluate(sweep, STEPS);
  const stepMs = ((await busyMs()) - before) / STEPS;
  await page.close();
  return { stepMs, framesPerSecond };
}
