import { newPage, sweep, sweepHandle, untilRest, WINDOW } from './page.js';

/** Out and back over a decade or so. */
const STEPS = 240;

/** The longest task on the page's main thread, from letting go until all has caught up. */
async function longestTaskAfter(browser, page, letGo) {
  await browser.startTracing(page, {
    categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline'],
  });
  await page.evaluate(() => console.timeStamp('let go'));
  await letGo();
  await page.waitForTimeout(500);
  await untilRest(page);
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const { pid, tid } = traceEvents.find(({ name }) => name === 'TimeStamp');
  const tasks = traceEvents.filter(
    (event) => event.name === 'RunTask' && event.pid === pid && event.tid === tid,
  );
  return Math.max(...tasks.map(({ dur = 0 }) => dur)) / 1000;
}

// A drag must end somewhere new, or there would be nothing to catch up with.

async function holdSlider(page, name) {
  const thumb = await page.getByRole('slider', { name, exact: true }).first().elementHandle();
  await thumb.dispatchEvent('pointerdown', { buttons: 1 });
  return {
    sweep: (steps) => thumb.evaluate(sweep, steps),
    async letGo() {
      await thumb.press('PageDown');
      await thumb.dispatchEvent('pointerup', { buttons: 0 });
    },
  };
}

async function holdHandle(page, name) {
  const handle = await page.getByRole('button', { name }).first().elementHandle();
  await handle.hover();
  await page.mouse.down();
  return {
    sweep: (steps) => handle.evaluate(sweepHandle, steps),
    async letGo() {
      await handle.press('Shift+ArrowLeft');
      await page.mouse.up();
    },
  };
}

/** Main-thread time for one slider step, frames a second, and the longest task afterwards. */
export async function measureDrag(
  browser,
  {
    url,
    sliderName = 'Frequency',
    handleName,
    scrollTo,
    heightPx = WINDOW.height,
    slowdown = 1,
    steps = STEPS,
  },
) {
  const page = await newPage(browser, { ...WINDOW, height: heightPx });
  await page.goto(url);
  await untilRest(page);
  if (scrollTo) await page.locator(scrollTo).evaluate((element) => element.scrollIntoView());
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  await session.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
  const busyMs = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;
  };

  // As in a real drag, the pointer is down throughout. Finding the slider is not the page's work.
  const grip = await (handleName ? holdHandle(page, handleName) : holdSlider(page, sliderName));
  await grip.sweep(steps / 4);
  const before = await busyMs();
  const framesPerSecond = await grip.sweep(steps);
  const stepMs = ((await busyMs()) - before) / steps;

  await session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
  const afterMs = await longestTaskAfter(browser, page, grip.letGo);
  await page.close();
  return { stepMs, framesPerSecond, afterMs };
}
