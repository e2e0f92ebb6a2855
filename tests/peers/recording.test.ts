import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { toJson } from '@/lib/export/json';
import { readRecording } from '@/lib/recording/read';
import { Session } from '@/lib/recording/session';
import { synthesise } from '@/lib/recording/synthetic';
import { filterBothWays, filterForward } from '@/lib/signal/apply';
import { welch } from '@/lib/signal/spectrum';
import { findPython } from '@/scripts/peers.js';
import { filter } from '../support/designs';

const folder = mkdtempSync(join(tmpdir(), 'recording-'));
afterAll(() => rmSync(folder, { recursive: true }));

const SCIPY = `
import json, sys
from scipy import signal
job = json.load(sys.stdin)
sos, x = job["filter"]["sos"], job["x"]
print(json.dumps([
    list(signal.sosfilt(sos, x, zi=signal.sosfilt_zi(sos) * x[0])[0]),
    list(signal.sosfiltfilt(sos, x)),
    list(signal.welch(x, nperseg=1024)[1]),
]))`;

test.each(['f0=50&q=10', 'f0=50&q=10&type.2=butter-lowpass&f0.2=100&order.2=3&preamp=-3'])(
  '%s filters as sosfilt and sosfiltfilt do, and the spectrum is welch’s',
  (query) => {
    const [made, [{ samples }]] = [filter(`fs=1000&${query}`), synthesise('ecg50', 1000).channels];
    const input = `{"filter": ${toJson(made)}, "x": [${samples}]}`;
    const theirs = JSON.parse(
      execFileSync(findPython(), ['-c', SCIPY], { input, encoding: 'utf8' }),
    );
    [
      filterForward(made.sections, samples),
      filterBothWays(made.sections, samples),
      welch(samples, 1024),
    ].forEach((ours, index) => {
      expect(ours).toHaveLength(theirs[index].length);
      expect(Math.max(...ours.map((value, n) => Math.abs(value - theirs[index][n])))).toBeLessThan(
        1e-10,
      );
    });
  },
);

const sox = (...args) => execFileSync('sox', ['-V1', ...args]);

function written(format, channels = 1) {
  const path = join(folder, 'in.wav');
  sox(
    '-r',
    '8000',
    '-n',
    ...format.split(' '),
    '-c',
    String(channels),
    path,
    'synth',
    '0.1',
    'sine',
    '440',
    'sine',
    '300',
    'vol',
    '0.7',
  );
  return path;
}

test.each(
  ['-e unsigned -b 8', '-b 16', '-b 24', '-b 32', '-e float -b 32', '-e float -b 64'].flatMap(
    (format) => [1, 2, 5].map((channels) => [format, channels]),
  ),
)('a WAV of %s with %d channels comes back as SoX wrote it', async (format, channels) => {
  const path = written(format, channels);
  const session = new Session(() => {});
  expect(await session.open(new Blob([readFileSync(path)]))).toMatchObject({
    length: 800,
    rate: { hz: 8000 },
    channelNames: { length: channels },
  });
  const { blob } = await session.save({ filter: filter('type=custom&fs=8000'), bothWays: false });
  const saved = join(folder, 'out.wav');
  writeFileSync(saved, Buffer.from(await blob.arrayBuffer()));
  const asText = (file) => String(sox(file, '-t', 'dat', '-'));
  expect(asText(saved)).toBe(asText(path));
});

test.each(
  [
    '-e mu-law',
    '-e a-law',
    '-B -b 16',
    '-B -b 24',
    '-B -b 32',
    '-B -e float -b 32',
    '-B -e float -b 64',
  ].flatMap((format) => [1, 3].map((channels) => [format, channels])),
)('a WAV of %s with %d channels has the samples that SoX reads in it', async (format, channels) => {
  const path = written(format, channels);
  const theirs = new Float64Array(new Uint8Array(sox(path, '-t', 'f64', '-')).buffer);
  const ours = (await readRecording(readFileSync(path))).channels;
  expect(ours.length * ours[0].samples.length).toBe(theirs.length);
  const errors = theirs.map((value, n) =>
    Math.abs(value - ours[n % channels].samples[Math.floor(n / channels)]),
  );
  expect(Math.max(...errors)).toBeLessThan(1e-9);
});

test.each([
  ['ima-adpcm', 'ADPCM'],
  ['gsm-full-rate', 'GSM'],
])('a WAV in %s is refused by name', async (encoding, name) => {
  await expect(readRecording(readFileSync(written(`-e ${encoding}`)))).rejects.toThrow(name);
});
