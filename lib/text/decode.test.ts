import { expect, test } from 'vitest';
import { decodeText } from './decode';

const TEXT = 'time (µs);x\r\n0;1,5\r\n';
const utf16le = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT), 'utf-8'],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`), 'utf-8'],
  ['UTF-16 with a mark', utf16le(`\ufeff${TEXT}`), 'utf-16le'],
  ['UTF-16 without one', utf16le(TEXT), 'utf-16le'],
  ['big-endian UTF-16 with a mark', utf16le(`\ufeff${TEXT}`).swap16(), 'utf-16be'],
  ['big-endian UTF-16 without one', utf16le(TEXT).swap16(), 'utf-16be'],
  ['a Windows code page', Buffer.from(TEXT, 'latin1'), 'windows-1252'],
])('%s gives the same text', (_name, bytes, encoding) => {
  expect(decodeText(new Uint8Array(bytes))).toEqual({ text: TEXT, encoding });
});

test('an empty file and one padded with zeros are not UTF-16', () => {
  expect(decodeText(new Uint8Array())).toEqual({ text: '', encoding: 'utf-8' });
  expect(decodeText(Buffer.from(`1 2${'\0'.repeat(100)}`)).encoding).toBe('utf-8');
});
