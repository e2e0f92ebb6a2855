import { checkSampleRate } from '../../design/limits';
import { checkOnLine } from '../errors';
import { isSox } from '../readers/sox';
import type { SampleRate } from '../report';
import { lineAt } from '../text/tidy';

// Released from here.
export type { SampleRate };

const NAMES = String.raw`(?<![a-z\d.])(?:f_?s|sr)(?:_?hz)?|(?<!capture_)sampl(?:e|ing)[ _-]?(?:rate|freq(?:uency)?)(?:_?hz| \(hz\))?`;
const VALUE = String.raw`(\d{1,3}(?:[, ]\d{3}(?!\d)){1,3}(?= ?hz| {0,8}$)|(?:(?<=[=:] ?)-)?\d{1,13}(?:\.\d{0,20}|,\d{1,3}(?= ?[km]))?(?:e[-+]?\d{1,3})?)(?: ?(k(?:hz)?|[mgt]hz)\b)?`;

/** In order of trust: a rate in a sentence may be rounded. */
const STATEMENTS = [
  String.raw`(?:${NAMES})["']? {0,40}(?:[=:,;]|is|of)? {0,40}\(?${VALUE}`,
  String.raw`(?:sampled at|\s-r|\brate) {1,8}${VALUE}`,
].map((pattern) => new RegExp(pattern, 'im'));

const EXPONENTS: Readonly<Record<string, number>> = { k: 3, m: 6, g: 9, t: 12 };

function toHz(digits: string, prefix = ''): number {
  const plain = prefix ? digits.replace(',', '.') : digits.replace(/[, ]/g, '');
  const [mantissa, exponent = '0'] = plain.toLowerCase().split('e');
  // Shifting the exponent is exact, where 44.1 × 1000 need not be.
  return Number(
    `${mantissa}e${Number(exponent) + (EXPONENTS[prefix.charAt(0).toLowerCase()] ?? 0)}`,
  );
}

/** The rate that the code states, or else its comments. */
export function statedSampleRate(code: string, text: string): SampleRate | undefined {
  // What SoX means by a rate depends on where it stands, which its reader knows.
  for (const statement of isSox(code) ? STATEMENTS.slice(0, 1) : STATEMENTS) {
    for (const searched of [code, text]) {
      const match = statement.exec(searched);
      if (!match) continue;
      const hz = toHz(match[1], match[2]);
      const line = lineAt(searched, match.index + 1);
      checkOnLine(line, () => checkSampleRate(hz));
      return { hz, from: 'text', line };
    }
  }
  return undefined;
}
