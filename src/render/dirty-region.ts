import { rectsOverlap, unionRects, type Rect } from '../math/rect.js';

// Each rectangle runs every pass once more, so past this many, one large repaint is cheaper.
const MOST_RECTS = 32;

/** The parts of a picture that need repainting, as a few rectangles that do not overlap. */
export class DirtyRegion {
  #rects: Rect[] = [];
  #merged = false;

  get isEmpty(): boolean {
    return this.#rects.length === 0;
  }

  add(x: number, y: number, width: number, height: number): void {
    if (this.#merged) {
      // Thousands of moving sprites come through here, so it grows in place.
      const all = this.#rects[0];
      const right = Math.max(all.x + all.width, x + width);
      const bottom = Math.max(all.y + all.height, y + height);
      all.x = Math.min(all.x, x);
      all.y = Math.min(all.y, y);
      all.width = right - all.x;
      all.height = bottom - all.y;
      return;
    }
    let rect: Rect = { x, y, width, height };
    for (let index; (index = this.#rects.findIndex((other) => rectsOverlap(other, rect))) >= 0;) {
      rect = unionRects(rect, this.#rects.splice(index, 1)[0])!;
    }
    this.#rects.push(rect);
    if (this.#rects.length <= MOST_RECTS) return;
    this.#rects = [this.#rects.reduce((all, other) => unionRects(all, other)!)];
    this.#merged = true;
  }

  /** Returns the rectangles and starts afresh. */
  take(): Rect[] {
    this.#merged = false;
    return this.#rects.splice(0);
  }
}
