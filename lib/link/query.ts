export type Pair = readonly [key: string, text: string];

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A stray % stays as it is, and the value's own reader then says what is wrong with it.
    return text;
  }
}

/** Unlike URLSearchParams, this keeps `+` a plus, so that a typed `hs=1/(s+1)` works. */
export function parseQuery(query: string): Pair[] {
  return query
    .replace(/^\?/, '')
    .split('&')
    .filter(Boolean)
    .map((part) => {
      const [key, ...rest] = part.split('=');
      return [decode(key).trim().toLowerCase(), decode(rest.join('='))];
    });
}

/** Commas stay readable. Brackets, stars and quotes are escaped: they end links in mail and comments in code. */
const encode = (text: string): string =>
  encodeURIComponent(text)
    .replaceAll('%2C', ',')
    .replace(/[!'()*]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);

export const formatQuery = (pairs: readonly Pair[]): string =>
  pairs.map(([key, text]) => `${key}=${encode(text)}`).join('&');
