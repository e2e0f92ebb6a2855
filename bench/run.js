import { cpus } from 'node:os';
import { chromium } from '@playwright/test';
import { launchOptions } from '../scripts/browser.js';
import { portOf, serve } from '../scripts/server.js';
import { measureDrag } from './drag.js';
import { measureFiltering, measureReading } from './recording.js';
import { measureTyping } from './typing.js';

const ROUNDS = Number(process.env.ROUNDS ?? 3);

const servers = await Promise.all(['out', '.'].map((folder) => serve({ folder, port: 0 })));
const [site, checkout] = servers.map((server) => `http://127.0.0.1:${portOf(server)}`);

const harmonics = Array.from(
  { length: 15 },
  (_, index) => `f0.${index + 2}=${100 * (index + 2)}&q.${index + 2}=10`,
).join('&');

const CASES = {
  'The plain method': { url: `${checkout}/bench/plain.html` },
  Lab: { url: `${site}/lab/` },
  'Lab, tall window with every table and equation': { url: `${site}/lab/`, heightPx: 1500 },
  'Lab, 16 sections in one Butterworth stage': {
    url: `${site}/lab/?type=butter-bandpass&order=16&f1=1000&f2=3000`,
    sliderName: 'Lower edge',
  },
  'Lab, 16 notch stages': { url: `${site}/lab/?f0=1050&q=10&${harmonics}` },
  'Cookbook chapter, in numbers': {
    url: `${site}/learn/cookbook/?derivation.show=numbers`,
    scrollTo: '[data-step=tidy]',
  },
};

const browser = await chromium.launch(launchOptions());
console.log(
  `Chromium ${browser.version()}, ${cpus().length} cores. The median of ${ROUNDS} rounds.`,
);

// The cases take turns, so that a busy moment on the machine does not fall on one alone.
const results = Object.fromEntries(Object.keys(CASES).map((name) => [name, []]));
for (let round = 0; round < ROUNDS; round++) {
  for (const [name, options] of Object.entries(CASES))
    results[name].push(await measureDrag(browser, options));
}

const median = (runs) => runs.toSorted((a, b) => a.stepMs - b.stepMs)[Math.floor(ROUNDS / 2)];
const plainMs = median(results['The plain method']).stepMs;
const rows = Object.entries(results).map(([name, runs]) => {
  const { stepMs, framesPerSecond } = median(runs);
  const round = (value) => Number(value.toFixed(1));
  return [
    name,
    {
      'ms a step': round(stepMs),
      'times less': round(plainMs / stepMs),
      'frames a second': round(framesPerSecond),
    },
  ];
});
console.table(Object.fromEntries(rows));

const typedMs = [];
for (let round = 0; round < ROUNDS; round++) typedMs.push(await measureTyping(browser, site));
console.log(`A typed H(s) of degree 8 is drawn in ${typedMs.map(Math.round).join(', ')} ms.`);

const { oursMs, firstMs, scipyMs } = await measureFiltering();
console.log(
  `10 million samples through one section: ${Math.round(oursMs)} ms (${Math.round(firstMs)} ms into fresh memory); sosfilt: ${scipyMs ? `${Math.round(scipyMs)} ms` : 'not installed'}.`,
);
console.table({
  '1 million rows': await measureReading(browser, site, 1e6),
  '10 million rows': await measureReading(browser, site, 1e7),
});

await browser.close();
for (const server of servers) server.close();
