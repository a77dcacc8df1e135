import { IsoError } from '../errors.js';
import { checkLimit, limits } from '../limits.js';
import { decodeText } from './decode-text.js';
import { absoluteUrl, describeFile } from './urls.js';

export interface FetchOptions {
  /** Aborting rejects with the signal's reason. */
  signal?: AbortSignal;
  /** The file that asked for this one, for messages. */
  referrer?: string;
  /** Stands in for the global `fetch`: to add credentials, or to read from disk in Node. */
  fetch?: (url: string, init: { signal: AbortSignal }) => Response | Promise<Response>;
  /** `total` is 0 when the server does not say. */
  onProgress?: (loaded: number, total: number) => void;
}

export interface FetchedFile {
  bytes: Uint8Array<ArrayBuffer>;
  /** Absolute, after redirects. */
  url: string;
}

/** A failed `fetch` gives no reason, so the likeliest one is told from the addresses. */
function explainFailure(url: string): [code: 'file-protocol' | 'cross-origin' | 'network-error', reason: string] {
  const origin = globalThis.location?.origin;
  if (/^(file|[a-z]):/i.test(url)) {
    return ['file-protocol', 'file:// addresses cannot be fetched. Serve the folder over HTTP, or inline the data.'];
  }
  if (origin && /^https?:/.test(url) && !url.startsWith(`${origin}/`)) {
    return [
      'cross-origin',
      'its server is unreachable, or CORS blocks it. Host it with the page, or send Access-Control-Allow-Origin.',
    ];
  }
  return ['network-error', 'the connection failed. Check the address and the network.'];
}

export function isHtmlPage(text: string): boolean {
  return /^\s*(<\?xml[^>]*>\s*)?(<!--[^>]*>\s*)*<(!doctype html|html|head|body)\b/i.test(text);
}

function concatenate(parts: Uint8Array[], length: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(length);
  let offset = 0;
  for (const part of parts) {
    bytes.set(part, offset);
    offset += part.length;
  }
  return bytes;
}

/** Downloads a file within the limits on size and silence. Every failure but an abort is an `IsoError`. */
export async function fetchFile(address: string | URL, options: FetchOptions = {}): Promise<FetchedFile> {
  const { signal, fetch = globalThis.fetch, onProgress } = options;
  const url = absoluteUrl(address);
  const name = describeFile(url, options.referrer);
  const failure = (code: string, reason: string, cause?: unknown): IsoError =>
    new IsoError(code, `Could not load ${name}: ${reason}`, { url, cause });

  const request = new AbortController();
  let interrupt: (reason: unknown) => void;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const onAbort = (): void => interrupt(signal?.reason);
  const onStall = (): void => interrupt(failure('stalled', 'the server stopped answering. Try again.'));
  // A caller's own `fetch` may ignore its signal, so each wait is ended from here.
  const watch = <T>(step: T | Promise<T>): Promise<T> =>
    new Promise((resolve, reject) => {
      interrupt = reject;
      clearTimeout(timer);
      timer = setTimeout(onStall, Math.min(limits.stallTime, 2 ** 30));
      Promise.resolve(step).then(resolve, reject);
      signal?.throwIfAborted();
    });

  signal?.throwIfAborted();
  signal?.addEventListener('abort', onAbort);
  try {
    const response = await watch(fetch(url, { signal: request.signal }));
    if (response.status === 404) throw failure('not-found', 'not found (404). Check the path and its letter case.');
    if (!response.ok) throw failure('http-error', `the server answered with status ${response.status}.`);
    const total = Number(response.headers.get('content-length')) || 0;
    checkLimit('fileBytes', total, name);

    const reader = response.body?.getReader();
    const parts: Uint8Array[] = [];
    let loaded = 0;
    for (let part; (part = (await watch(reader?.read()))?.value);) {
      checkLimit('fileBytes', (loaded += part.length), name);
      parts.push(part);
      onProgress?.(loaded, total);
    }
    const bytes = concatenate(parts, loaded);
    if (isHtmlPage(decodeText(bytes.subarray(0, 512)))) {
      throw failure('html-response', 'the server sent an HTML page, such as a login or error page. Check the address.');
    }
    return { bytes, url: response.redirected ? response.url : url };
  } catch (error) {
    request.abort();
    signal?.throwIfAborted();
    if (error instanceof IsoError) throw error;
    const [code, reason] = explainFailure(url);
    throw failure(code, reason, error);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', onAbort);
  }
}

export async function fetchBytes(url: string | URL, options?: FetchOptions): Promise<Uint8Array<ArrayBuffer>> {
  return (await fetchFile(url, options)).bytes;
}
