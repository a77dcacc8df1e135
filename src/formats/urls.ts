/**
 * Remaps a file that a map refers to. It gets the absolute address, the path as written and the file that holds the
 * path. Returning nothing keeps the address.
 */
export type ResolveUrl = (url: string, path: string, referrer: string) => string | URL | null | undefined;

/** An address against a base, which by default is the page. Where that cannot be done, the address itself. */
export function absoluteUrl(url: string | URL, base: string | undefined = globalThis.document?.baseURI): string {
  try {
    return new URL(url, base).href;
  } catch {
    return String(url);
  }
}

/** The address of a path written in a file. Editors write file paths, in which `#` and `%` are plain characters. */
export function resolvePath(path: string, referrer: string, resolveUrl?: ResolveUrl): string {
  const isUrl = /^[a-z][\w+.-]+:/i.test(path);
  const relative = isUrl ? path : path.replaceAll('\\', '/').replace(/#|%(?![\da-f]{2})/gi, encodeURIComponent);
  const url = absoluteUrl(relative, referrer || undefined);
  const remapped = resolveUrl?.(url, path, referrer);
  return remapped ? absoluteUrl(remapped) : url;
}

/** An address as people read it, for messages. */
export function describeUrl(url: string): string {
  if (url.startsWith('data:')) return `${url.slice(0, 30)}…`;
  try {
    return decodeURI(url);
  } catch {
    return url;
  }
}

/** A file and the file that asked for it, for messages. */
export function describeFile(url: string, referrer?: string): string {
  return describeUrl(url) + (referrer ? ` (used by ${describeUrl(referrer)})` : '');
}
