import { checkLimit } from '../limits.js';

/** The contents of a file. */
export type FileData = string | Uint8Array | ArrayBuffer;

export interface DecodeOptions {
  /** The file or element, for messages. */
  name?: string;
  /** The code page of a file that is not Unicode and declares none. The default is `windows-1252`. */
  encoding?: string;
  /** Told when the encoding had to be guessed, and the guess is in doubt. */
  warn?: (message: string) => void;
}

function tryDecode(bytes: Uint8Array, label: string, fatal = false): string | undefined {
  try {
    // Unless it streams, Node 20 reads windows-1252 as Latin-1, which loses the euro sign and curly quotes.
    return new TextDecoder(label, { fatal }).decode(bytes, { stream: !fatal });
  } catch {
    return undefined;
  }
}

/** By its byte-order mark, or by the zero half of its first character. */
function utf16Label([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

/**
 * What other code pages look like when read as Windows-1252: runs of accented letters, signs within words, bytes
 * that it does not define, and the pairs that UTF-8 makes of accents.
 */
const NOT_WESTERN = /[¡-ÿ]{3}|[a-z][¡-¬¯-³¹-¿][a-z]|[\x81-\x9dƒ]|Ã[¡-¿]/;

function decodeBytes(bytes: Uint8Array, { name = 'The file', encoding, warn }: DecodeOptions): string {
  // Text in a code page is almost never valid UTF-8, while a declaration often outlives a re-save as UTF-8.
  const utf16 = utf16Label(bytes);
  const unicode = utf16 ? tryDecode(bytes, utf16) : tryDecode(bytes, 'utf-8', true);
  if (unicode !== undefined) return unicode;

  const patchy = tryDecode(bytes, 'utf-8')!;
  const label = /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(patchy)?.[1] ?? encoding;
  const labelled = label ? tryDecode(bytes, label) : undefined;
  if (labelled !== undefined) return labelled;

  const wide = patchy.replace(/[\0-\x7f]+/g, '');
  const isMostlyUtf8 =
    (bytes[0] === 0xef && bytes[1] === 0xbb) || wide.replaceAll('\ufffd', '').length * 2 > wide.length;
  const text = isMostlyUtf8 ? patchy : tryDecode(bytes, 'windows-1252')!;
  if (isMostlyUtf8 || label || NOT_WESTERN.test(text)) {
    const guess = isMostlyUtf8 ? 'UTF-8 with stray bytes' : 'Windows-1252';
    warn?.(`${name} is not valid Unicode and was read as ${guess}. If letters look wrong, save it as UTF-8.`);
  }
  return text;
}

/** The text of a file in any common encoding, without a byte-order mark and with `\n` line ends. */
export function decodeText(data: FileData, options: DecodeOptions = {}): string {
  const isText = typeof data === 'string';
  checkLimit('fileBytes', isText ? data.length : data.byteLength, options.name ?? 'The file');
  const text = isText ? data : decodeBytes(toBytes(data), options);
  return text.replace(/^\ufeff+/, '').replace(/\r\r?\n|\r/g, '\n');
}

/** For callers in plain JavaScript, who may pass a `File`, a `Response` or parsed JSON. */
export function isFileData(data: unknown): data is FileData {
  return typeof data === 'string' || data instanceof ArrayBuffer || ArrayBuffer.isView(data);
}

function toBytes(data: Uint8Array | ArrayBuffer): Uint8Array {
  return ArrayBuffer.isView(data) ? data : new Uint8Array(data);
}

/** Throws on text that is not base64. White space is allowed. */
export function decodeBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}
