import type { Point3 } from '../math/vectors.js';
import type { DepthItem, Edges } from './depth-item.js';
import { Occlusion } from './occlusion.js';
import { SpatialIndex } from './spatial-index.js';

function byDepth(a: DepthItem, b: DepthItem): number {
  return a.zIndex - b.zIndex || a.depth - b.depth || a.minZ - b.minZ || a.compareTie(b);
}

/** Sorts a list that was sorted a moment ago, in place. It hands over to the general sort when much has changed. */
function resort(items: DepthItem[]): void {
  let shiftsLeft = items.length * 32;
  for (let i = 1; i < items.length && shiftsLeft >= 0; i++) {
    const item = items[i];
    let place = i;
    for (; place > 0 && byDepth(items[place - 1], item) > 0; place--) items[place] = items[place - 1];
    items[place] = item;
    shiftsLeft -= i - place;
  }
  if (shiftsLeft < 0) items.sort(byDepth);
}

function keepOnly<Item>(list: Item[], keep: (item: Item) => boolean): void {
  let length = 0;
  for (const item of list) if (keep(item)) list[length++] = item;
  list.length = length;
}

const isFresh = (item: DepthItem): boolean => !item.isStale;
const isStillListed = (item: DepthItem): boolean => (item.isListed = item.isPresent);
/** Hands out `visit` marks, which only ever rise. */
let lastMark = 0;

/**
 * Keeps items in painting order: each comes after everything it covers.
 *
 * Items are taken by a single depth number, and each first pulls in what it covers and is not yet painted. What covers
 * what is remembered, and worked out again only around items that changed. Crowds are cheap because pillars need no
 * comparing among themselves. In a cycle, the item with the least depth is painted last. The outcome depends only on
 * the items as they are now, never on their history.
 */
export class DepthOrder<Item extends DepthItem> {
  /** Back to front, as of the last `repair`. */
  readonly items: Item[] = [];
  readonly #byDepth: Item[] = [];
  readonly #stale: Item[] = [];
  readonly #pillars: SpatialIndex<Item>;
  /** A crowd can move for many frames before anyone searches it, so pillars are filed only then. */
  readonly #unfiled: Item[] = [];
  readonly #others: SpatialIndex<Item>;
  readonly #occlusion: Occlusion;
  readonly #found: Item[] = [];
  readonly #stack: Item[] = [];

  constructor(towardViewer: Point3, typicalItemSize: number) {
    this.#occlusion = new Occlusion(towardViewer);
    this.#pillars = new SpatialIndex(typicalItemSize);
    this.#others = new SpatialIndex(typicalItemSize);
  }

  /** Adds an item, or says that it changed. */
  update(item: Item): void {
    const wasPillar = item.isPillar;
    this.#occlusion.measure(item);
    if (item.isPillar !== wasPillar) (wasPillar ? this.#pillars : this.#others).remove(item);
    if (!item.isPillar) this.#others.file(item);
    else if (!item.awaitsFiling) {
      item.awaitsFiling = true;
      this.#unfiled.push(item);
    }
    item.isPresent = true;
    if (!item.isListed) this.#byDepth.push(item);
    item.isListed = true;
    this.#markStale(item);
  }

  remove(item: Item): void {
    if (!item.isPresent) return;
    item.isPresent = false;
    this.#pillars.remove(item);
    this.#others.remove(item);
    this.#markStale(item);
  }

  /** Lets go of all items, so that another order can take them, and returns them. This one is of no further use. */
  clear(): Item[] {
    const items = this.#byDepth.filter((item) => item.isPresent);
    for (const item of this.#byDepth) {
      item.filed = undefined;
      item.isPresent = item.awaitsFiling = item.isListed = item.isStale = false;
      item.behind.length = 0;
    }
    return items;
  }

  /** The items that meet an area, in no order. The list is reused by the next search. */
  search(area: Edges, pillars = true): Item[] {
    const found = this.#found;
    found.length = 0;
    this.#others.search(area, found);
    if (pillars) this.#searchPillars(area, found);
    return found;
  }

  /**
   * Brings `items` up to date, and says whether anything had changed. A change can also swap two overlapping items
   * that did not change themselves; `onSwap` gets one of each such pair.
   */
  repair(onSwap?: (item: Item) => void): boolean {
    if (!this.#stale.length) return false;
    keepOnly(this.#byDepth, isStillListed);
    // Removed pillars must not pile up unsearched.
    if (this.#unfiled.length > this.#byDepth.length * 2) this.#filePillars();
    resort(this.#byDepth);
    this.#byDepth.forEach((item, rank) => {
      item.depthRank = rank;
      if (!item.behind.length) return;
      if (item.isStale) item.behind.length = 0;
      else keepOnly(item.behind, isFresh);
    });
    if (this.#others.size) for (const item of this.#stale) if (item.isPresent) this.#link(item);
    this.#arrange();
    if (onSwap) this.#reportSwaps(onSwap);
    this.items.forEach((item, rank) => (item.rank = rank));
    for (const item of this.#stale) item.isStale = false;
    this.#stale.length = 0;
    return true;
  }

  #filePillars(): void {
    for (const item of this.#unfiled) {
      item.awaitsFiling = false;
      if (item.isPresent && item.isPillar) this.#pillars.file(item);
    }
    this.#unfiled.length = 0;
  }

  #searchPillars(area: Edges, found: Item[]): void {
    if (this.#unfiled.length) this.#filePillars();
    this.#pillars.search(area, found);
  }

  #markStale(item: Item): void {
    if (!item.isStale) this.#stale.push(item);
    item.isStale = true;
  }

  #link(item: Item): void {
    for (const other of this.search(item, !item.isPillar)) {
      if (other === item || other.zIndex !== item.zIndex) continue;
      // A pair that both changed is compared once: by the pillar, or else by the nearer one.
      if (other.isStale && !item.isPillar && (other.isPillar || other.depthRank > item.depthRank)) continue;
      const lead = this.#occlusion.compare(item, other);
      if (lead > 0) item.behind.push(other);
      else if (lead < 0) other.behind.push(item);
    }
  }

  /** A depth-first walk on a stack of its own, since chains can be as long as the scene is large. */
  #arrange(): void {
    const entered = ++lastMark;
    const painted = ++lastMark;
    const stack = this.#stack;
    let count = 0;
    for (const root of this.#byDepth) {
      if (root.visit < entered && !root.behind.length) {
        root.visit = painted;
        this.items[count++] = root;
        continue;
      }
      for (let item: Item | undefined = root; item; item = stack.pop()) {
        if (item.visit < entered) {
          item.visit = entered;
          const waiting = this.#waitingBehind(item, item !== root, entered);
          if (waiting.length) {
            stack.push(item);
            for (const other of waiting) stack.push(other);
            continue;
          }
        }
        if (item.visit === entered) this.items[count++] = item;
        item.visit = painted;
      }
    }
    this.items.length = count;
  }

  /** What `item` covers and the walk has not reached, nearest first. */
  #waitingBehind(item: Item, isEarly: boolean, entered: number): Item[] {
    const waiting = this.#found;
    if (waiting.length) waiting.length = 0;
    // A pillar that is painted before its turn has to take along the pillars that it covers.
    if (isEarly && item.isPillar) {
      this.#searchPillars(item, waiting);
      keepOnly(
        waiting,
        (other) =>
          other.visit < entered && other.depthRank < item.depthRank && this.#occlusion.compare(item, other) !== 0,
      );
    }
    for (const other of item.behind) if (other.visit < entered) waiting.push(other as Item);
    return waiting.length > 1 ? waiting.sort((a, b) => b.depthRank - a.depthRank) : waiting;
  }

  /** Runs while `rank` still holds the former order. */
  #reportSwaps(onSwap: (item: Item) => void): void {
    let highest = -1;
    const passed = ++lastMark;
    for (const item of this.items) {
      if (item.isStale) continue;
      const swapped = (other: Item): boolean => other.visit === passed && other.rank > item.rank;
      if (item.rank < highest && this.search(item).some(swapped)) onSwap(item);
      highest = Math.max(highest, item.rank);
      item.visit = passed;
    }
  }
}
