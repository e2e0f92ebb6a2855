import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * @param {string} path
 * @returns {string[]}
 */
export function filesUnder(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

/**
 * Runs `work` unless it has already succeeded on these very inputs.
 * Contents are compared, because a checkout gives every file a new date.
 *
 * @param {{ stampFile: string, inputs: string[], salt?: string, force?: boolean }} job
 * @param {() => void | Promise<void>} work
 */
export async function unlessFresh({ stampFile, inputs, salt = '', force = false }, work) {
  const hash = createHash('sha256').update(salt);
  for (const file of inputs) hash.update(file).update(readFileSync(file));
  const stamp = hash.digest('hex');
  if (!force && existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;
  await work();
  writeFileSync(stampFile, stamp);
}
