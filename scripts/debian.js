import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';

/** Whether system packages can be installed without asking anyone. */
export const canInstallPackages = () => process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');

/** @param {string[]} packages */
export function installPackages(packages) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  for (const command of [['update'], ['install', '-y', '--no-install-recommends', ...packages]]) {
    execFileSync('apt-get', command, { stdio: 'inherit', env });
  }
}
