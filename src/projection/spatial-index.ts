import type { DepthItem, Edges } from './depth-item.js';

/** An item that would fill more buckets than this is kept apart, and tested by every search. */
const MOST_BUCKETS = 256;
/** Buckets repeat after this many columns and rows. That bounds the memory, and keys stay small integers. */
const PERIOD = 1024;

function bucketKey(column: number, row: number): number {
  return (column & (PERIOD - 1)) + (row & (PERIOD - 1)) * PERIOD;
}

export function edgesMeet(a: Edges, b: Edges): boolean {
  return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
}

function discard<Item>(list: Item[], item: Item): void {
  const last = list.pop()!;
  if (last !== item) list[list.indexOf(item)] = last;
}

/** Finds items by the pixels they cover, through a grid of buckets. */
export class SpatialIndex<Item extends DepthItem> {
  readonly #buckets = new Map<number, Item[]>();
  readonly #oversized: Item[] = [];
  readonly #items = new Set<Item>();
  readonly #bucketSize: number;

  /** Buckets about as large as a typical item work best. */
  constructor(bucketSize: number) {
    this.#bucketSize = bucketSize;
  }

  get size(): number {
    return this.#items.size;
  }

  /** Adds an item, or follows it to its new bounds. */
  file(item: Item): void {
    const column = this.#bucketAt(item.left);
    const row = this.#bucketAt(item.top);
    const lastColumn = this.#bucketAt(item.right);
    const lastRow = this.#bucketAt(item.bottom);
    const was = item.filed;
    if (was?.column === column && was.row === row && was.lastColumn === lastColumn && was.lastRow === lastRow) return;
    this.remove(item);
    item.filed = { index: this, column, row, lastColumn, lastRow };
    this.#items.add(item);
    this.#eachBucketOf(item, (bucket) => bucket.push(item));
  }

  remove(item: Item): void {
    if (item.filed?.index !== this) return;
    this.#eachBucketOf(item, (bucket) => discard(bucket, item));
    this.#items.delete(item);
    item.filed = undefined;
  }

  /** Appends each item that meets `area` to `found`, once. */
  search(area: Edges, found: Item[]): void {
    if (!this.#items.size) return;
    const firstColumn = this.#bucketAt(area.left);
    const firstRow = this.#bucketAt(area.top);
    const lastColumn = this.#bucketAt(area.right);
    const lastRow = this.#bucketAt(area.bottom);
    const isWide = (lastColumn - firstColumn + 1) * (lastRow - firstRow + 1) > MOST_BUCKETS;
    for (const item of isWide ? this.#items : this.#oversized) if (edgesMeet(item, area)) found.push(item);
    if (isWide) return;
    for (let row = firstRow; row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        const bucket = this.#buckets.get(bucketKey(column, row));
        if (!bucket) continue;
        for (const item of bucket) {
          if (!edgesMeet(item, area)) continue;
          // Of the buckets that an item shares with the area, only the first reports it.
          const filed = item.filed!;
          if (Math.max(filed.column, firstColumn) === column && Math.max(filed.row, firstRow) === row) found.push(item);
        }
      }
    }
  }

  #bucketAt(pixel: number): number {
    return Math.floor(pixel / this.#bucketSize) | 0;
  }

  #eachBucketOf(item: Item, change: (bucket: Item[]) => void): void {
    const { column, row, lastColumn, lastRow } = item.filed!;
    const count = (lastColumn - column + 1) * (lastRow - row + 1);
    if (count > MOST_BUCKETS || lastColumn < column || lastRow < row) return change(this.#oversized);
    for (let y = row; y <= lastRow; y++) {
      for (let x = column; x <= lastColumn; x++) {
        const key = bucketKey(x, y);
        let bucket = this.#buckets.get(key);
        if (!bucket) this.#buckets.set(key, (bucket = []));
        change(bucket);
        if (!bucket.length) this.#buckets.delete(key);
      }
    }
  }
}
