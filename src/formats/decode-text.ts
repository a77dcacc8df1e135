/** The contents of a file. */
export type FileData = string | Uint8Array | ArrayBuffer;

export interface DecodeOptions {
  /** The code page of a file that is not Unicode and declares none. The default is `windows-1252`. */
  encoding?: string;
  /** Told when the default code page is probably the wrong one. */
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

function decodeBytes(bytes: Uint8Array, { encoding, warn }: DecodeOptions): string {
  // Text in a code page is almost never valid UTF-8, while a declaration often outlives a re-save as UTF-8.
  const utf16 = utf16Label(bytes);
  const unicode = utf16 ? tryDecode(bytes, utf16) : tryDecode(bytes, 'utf-8', true);
  if (unicode !== undefined) return unicode;
  if (bytes[0] === 0xef && bytes[1] === 0xbb) return tryDecode(bytes, 'utf-8')!;

  const western = tryDecode(bytes, 'windows-1252')!;
  const label = /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(western)?.[1] ?? encoding;
  const labelled = label ? tryDecode(bytes, label) : undefined;
  // Western words seldom hold three accented letters in a row; other scripts read this way are nothing else.
  if (labelled === undefined && (label || /[¡-ÿ]{3}/.test(western))) {
    warn?.('It is not Unicode and was read as Windows-1252. If letters look wrong, save it as UTF-8.');
  }
  return labelled ?? western;
}

/** The text of a file in any common encoding, without a byte-order mark and with `\n` line ends. */
export function decodeText(data: FileData, options: DecodeOptions = {}): string {
  const text = typeof data === 'string' ? data : decodeBytes(toBytes(data), options);
  return text.replace(/^\ufeff+/, '').replace(/\r\r?\n|\r/g, '\n');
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
