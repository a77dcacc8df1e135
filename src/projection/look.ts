import type { Rect } from '../math/rect.js';
import type { Point } from '../math/vectors.js';
import type { Target } from '../render/surface.js';
import type { Mark } from './figure.js';
import type { Stamps } from './stamps.js';

/** A still picture around an origin. Things that look alike share one, and with it its cached bitmaps. */
export abstract class Look {
  /** The map pixels that it may paint, from its origin. */
  abstract readonly bounds: Rect;
  /** How many places within a device pixel its origin can take, along each axis. */
  readonly phases: number = 1;
  /** Its faces and lines, if it is a shape. */
  readonly marks: readonly Mark[] = [];
  /** `false` for art from another origin, whose pixels the browser withholds. */
  readonly isReadable: boolean = true;
  /** Belongs to the `Stamper`. */
  stamps: Stamps | undefined;

  /** Paints with its origin at the target's offset. The context's transform is left changed. */
  abstract paint(target: Target, keepsPaths: boolean): void;

  /** The map pixels from a point to it: 0 on it. Anything past `radius` may be given as `Infinity`. */
  abstract distanceTo(point: Point, radius: number): number;
}

/** The looks of one kind of thing: a shape's parts, or a sheet's frames. It may have gaps. */
export interface LookSet<Kind extends Look = Look> {
  readonly key: string;
  readonly looks: Kind[];
  users: number;
}

/** Shares looks by key, for as long as someone uses them. */
export class LookLibrary {
  readonly #sets = new Map<string, LookSet>();

  acquire<Kind extends Look>(key: string, make: () => Kind[]): LookSet<Kind> {
    let set = this.#sets.get(key);
    if (!set) this.#sets.set(key, (set = { key, looks: make(), users: 0 }));
    set.users++;
    return set as LookSet<Kind>;
  }

  release(set: LookSet): void {
    if (--set.users > 0) return;
    this.#sets.delete(set.key);
    set.looks.forEach((look) => look.stamps?.clear());
  }
}
