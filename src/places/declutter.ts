import { rectsOverlap, type Rect } from '../math/rect.js';
import type { Point } from '../math/vectors.js';

/** Far buckets may share a key, which costs a few more comparisons and nothing else. */
function bucketKey(column: number, row: number): number {
  return (column << 15) ^ row;
}

function addTo<Item>(buckets: Map<number, Item[]>, key: number, item: Item): void {
  if (!buckets.get(key)?.push(item)) buckets.set(key, [item]);
}

/**
 * Groups items, each with the nearest earlier leader within `radius`. A group's first item is its leader.
 * Leaders are never closer than `radius`, so what is drawn at them cannot overlap.
 */
export function cluster<Item extends { pixel: Point }>(items: Iterable<Item>, radius: number): Item[][] {
  const groups: Item[][] = [];
  const buckets = new Map<number, Item[][]>();
  for (const item of items) {
    const { x, y } = item.pixel;
    const column = Math.floor(x / radius);
    const row = Math.floor(y / radius);
    let nearest: Item[] | undefined;
    let least = radius ** 2;
    for (let i = 0; i < 9; i++) {
      for (const group of buckets.get(bucketKey(column + (i % 3) - 1, row + Math.floor(i / 3) - 1)) ?? []) {
        const squared = (group[0].pixel.x - x) ** 2 + (group[0].pixel.y - y) ** 2;
        if (squared < least) [nearest, least] = [group, squared];
      }
    }
    if (!nearest) {
      groups.push((nearest = []));
      addTo(buckets, bucketKey(column, row), nearest);
    }
    nearest.push(item);
  }
  return groups;
}

const BUCKET_SIDE = 64;

/** The rectangles of the screen that are taken. */
export class TakenRoom {
  readonly #buckets = new Map<number, Rect[]>();

  isFree(rect: Rect): boolean {
    return !this.#keysOf(rect).some((key) => this.#buckets.get(key)?.some((other) => rectsOverlap(rect, other)));
  }

  take(rect: Rect): void {
    for (const key of this.#keysOf(rect)) addTo(this.#buckets, key, rect);
  }

  #keysOf({ x, y, width, height }: Rect): number[] {
    const [left, top] = [Math.floor(x / BUCKET_SIDE), Math.floor(y / BUCKET_SIDE)];
    const keys = [];
    // Counted from zero, since adding one does nothing to a huge coordinate.
    for (let across = 0; across < width / BUCKET_SIDE + 1; across++) {
      for (let down = 0; down < height / BUCKET_SIDE + 1; down++) keys.push(bucketKey(left + across, top + down));
    }
    return keys;
  }
}
