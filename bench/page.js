export const WINDOW = { width: 1366, height: 768 };

/** A first visit. The service worker is kept out, since it would fetch the whole site meanwhile. */
export const newPage = (browser, viewport = WINDOW) =>
  browser.newPage({ viewport, serviceWorkers: 'block' });

export const untilRest = (page) =>
  page.waitForFunction(
    () =>
      document.querySelector('.js-plotly-plot') &&
      !document.querySelector('[data-moving], [data-unread], [data-asleep], [aria-busy=true]'),
    undefined,
    { polling: 100 },
  );

/** In the page: moves a slider one step in every frame, out and back. Gives frames a second. */
export function sweep(slider, steps) {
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

/** The same for a handle on a plot, which the mouse must already hold. */
export function sweepHandle(handle, steps) {
  const { x, y, width, height } = handle.getBoundingClientRect();
  return new Promise((resolve) => {
    const times = [];
    requestAnimationFrame(function frame(now) {
      times.push(now);
      if (times.length > steps) return resolve((1000 * steps) / (now - times[0]));
      const clientX = x + width / 2 - 0.4 * Math.min(times.length, steps - times.length);
      const move = { bubbles: true, buttons: 1, clientX, clientY: y + height / 2 };
      handle.dispatchEvent(new PointerEvent('pointermove', move));
      requestAnimationFrame(frame);
    });
  });
}

export const round = (value, decimals = 1) => Number(value.toFixed(decimals));
export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
