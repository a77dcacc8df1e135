export interface IsoErrorDetails {
  cause?: unknown;
  /** The element that the failure belongs to. */
  node?: object;
  /** The file that the failure belongs to. */
  url?: string;
}

/** Every failure of the library. `code` is stable; `message` names the file or element, the cause and the fix. */
export class IsoError extends Error {
  override readonly name = 'IsoError';
  readonly code: string;
  node: object | undefined;
  readonly url: string | undefined;

  constructor(code: string, message: string, { cause, node, url }: IsoErrorDetails = {}) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    this.node = node;
    this.url = url;
  }
}

/** The message of anything thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
