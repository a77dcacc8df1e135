/** The address if it is http, https, mailto, tel or relative. Otherwise, and for empty text, nothing. */
export function safeLink(address: string | null | undefined): string | undefined {
  const link = address?.trim();
  if (!link) return undefined;
  try {
    // The browser's own parser decides, since it overlooks tabs and control characters within a scheme.
    return /^(https?|mailto|tel):$/.test(new URL(link, 'https://relative.invalid').protocol) ? link : undefined;
  } catch {
    return undefined;
  }
}
