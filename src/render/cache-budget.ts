import { IsoError } from '../errors.js';

/** A cached bitmap that can be made again. */
export interface Evictable {
  readonly bytes: number;
  /** Lets go of the bitmap. The budget has already forgotten it. */
  evict(): void;
}

/** What was drawn this recently is on some screen. Evicting it would only make scenes take turns at baking. */
const IN_USE_MS = 500;

/** When each entry was last used, the oldest first. */
const entries = new Map<Evictable, number>();
let limit = 128 * 2 ** 20;
let used = 0;

function evictDownTo(bytes: number, usedBefore: number): boolean {
  for (const [entry, usedAt] of entries) {
    if (used <= bytes || usedAt > usedBefore) break;
    release(entry);
    entry.evict();
  }
  return used <= bytes;
}

/** Takes an entry in, if there is room or room can be made. */
export function admit(entry: Evictable): boolean {
  const now = performance.now();
  if (!evictDownTo(limit - entry.bytes, now - IN_USE_MS)) return false;
  used += entry.bytes;
  entries.set(entry, now);
  return true;
}

export function touch(entry: Evictable): void {
  if (entries.delete(entry)) entries.set(entry, performance.now());
}

export function release(entry: Evictable): void {
  if (entries.delete(entry)) used -= entry.bytes;
}

/** The memory for baked bitmaps that all scenes on the page share. The least recently drawn go first. */
export const cacheBudget = {
  /** In bytes; 128 MB by default. */
  get limit(): number {
    return limit;
  },
  set limit(bytes: number) {
    if (!(bytes >= 0)) throw new IsoError('bad-budget', `${bytes} is not a cache budget. Use a number of bytes.`);
    limit = bytes;
    evictDownTo(limit, Infinity);
  },
  /** The bytes now held. */
  get used(): number {
    return used;
  },
};
