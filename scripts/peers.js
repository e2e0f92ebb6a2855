// Makes sure that the programs in which `npm run test:peers` runs the exports are there.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { launchOptions } from './browser.js';
import { canInstallPackages, installPackages } from './debian.js';

/**
 * @param {string} command
 * @param {string[]} args
 */
const runs = (command, ...args) => spawnSync(command, args, { stdio: 'ignore' }).status === 0;

/** Debian's SciPy belongs to the system's Python, which may not be first on PATH. */
export const findPython = () =>
  (process.env.PYTHON ? [process.env.PYTHON] : ['/usr/bin/python3', 'python3']).find((python) =>
    runs(python, '-c', 'import scipy.signal, matplotlib'),
  );

const PEERS = [
  { packages: ['gcc', 'libc6-dev'], isThere: () => runs('gcc', '-E', '-include', 'stdio.h', '-') },
  { packages: ['python3-scipy', 'python3-matplotlib'], isThere: () => Boolean(findPython()) },
  {
    packages: ['octave', 'octave-control', 'octave-signal'],
    isThere: () => runs('octave-cli', '--norc', '--eval', 'pkg load control signal'),
  },
  // Without a display, gnuplot is the only way for Octave to draw.
  { packages: ['gnuplot-nox'], isThere: () => runs('gnuplot', '--version') },
  // Debian's Octave cannot label a plot without this font, and only recommends it.
  {
    packages: ['fonts-freefont-otf'],
    isThere: () =>
      !existsSync('/etc/debian_version') ||
      existsSync('/usr/share/fonts/opentype/freefont/FreeSans.otf'),
  },
  { packages: ['sox'], isThere: () => runs('sox', '--version') },
];

const missingPackages = () =>
  PEERS.filter(({ isThere }) => !isThere()).flatMap(({ packages }) => packages);

/** Vitest calls this once, before any test. A missing peer is a failure, never a skip. */
export function setup() {
  let missing = missingPackages();
  if (missing.length > 0 && canInstallPackages()) {
    installPackages(missing);
    missing = missingPackages();
  }
  if (missing.length > 0) {
    throw new Error(
      `The peer tests need programs that do not run here. On Debian: sudo apt-get install ${missing.join(' ')}`,
    );
  }
  launchOptions();
}
