import { Fault } from '../../base/errors/fault.js';

const SAVE = 'save it as UTF-8';

function refuse(reason: string, textBefore: string): never {
  throw new Fault('unreadable-file', `${reason}; ${SAVE}`, textBefore.split(/\r\n?|\n/).length);
}

/** The byte order of UTF-16, from its mark or else from the zero bytes of its ASCII characters. */
function utf16Order(bytes: Buffer): 'le' | 'be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'be';
  if (bytes.length % 2 !== 0 || !bytes.includes(0)) return undefined;
  const start = bytes.subarray(0, 512);
  const zeros = (parity: number): number =>
    start.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) * 8 < start.length) return undefined;
  return odd > even ? 'le' : 'be';
}

function decodeUtf16(bytes: Buffer, order: 'le' | 'be'): string {
  const whole = bytes.subarray(0, bytes.length - (bytes.length % 2));
  const text = (order === 'le' ? whole : Buffer.from(whole).swap16()).toString('utf16le');
  const broken = text.search(/\p{Cs}/u);
  if (broken >= 0) refuse('it is not valid UTF-16', text.slice(0, broken));
  if (whole.length < bytes.length) refuse('it is UTF-16 that ends in half a character', text);
  return text;
}

function decodeUtf8(bytes: Buffer): string {
  const text = bytes.toString('utf8');
  if (!text.includes('\ufffd')) return text;
  // U+FFFD stands for invalid bytes, but the file may also contain that character itself. The file
  // is invalid only if encoding the text again gives other bytes.
  const again = Buffer.from(text);
  const at = bytes.findIndex((byte, index) => byte !== again[index]);
  if (at < 0 && again.length === bytes.length) return text;
  return refuse(
    'it is not UTF-8; its encoding may be a legacy code page such as Windows-1252',
    bytes.toString('utf8', 0, at < 0 ? undefined : at),
  );
}

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. Throws a `Fault` for all else. */
export function decode(bytes: Buffer): string {
  const order = utf16Order(bytes);
  const text = order === undefined ? decodeUtf8(bytes) : decodeUtf16(bytes, order);
  const nul = text.indexOf('\0');
  if (nul >= 0) refuse('it has a NUL character, as binary files and UTF-32 do', text.slice(0, nul));
  return text.replace(/^\ufeff+/, '');
}
