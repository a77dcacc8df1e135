import type { TileMap } from '../grid/tile-map.js';
import { wrapShifts } from '../grid/walk-cells.js';
import { growRect, rectsOverlap, unionRects, type Rect } from '../math/rect.js';
import { ChunkCache } from '../render/chunk-cache.js';
import type { Frame, Pass, View } from '../render/pass.js';
import type { ReliefHost } from '../render/relief-host.js';
import type { Stage } from '../render/stage.js';
import { moveRect, type Painter } from '../render/surface.js';

/** Past this many edits in a frame, baking everything anew is cheaper than noting each. */
const MOST_EDITS = 256;

/** Draws one painter of a map from a chunk cache, and repaints it where it animates or is edited. */
export class BakedPass implements Pass {
  readonly #stage: Stage;
  readonly #host: ReliefHost;
  readonly #cache: ChunkCache;
  /** When each animated rectangle on screen next changes. */
  readonly #animations = new Map<Rect, number>();
  #edits = 0;

  constructor(
    stage: Stage,
    host: ReliefHost,
    painter: Painter,
    readonly order: number,
  ) {
    this.#stage = stage;
    this.#host = host;
    this.#cache = new ChunkCache(painter);
  }

  get cacheBytes(): number {
    return this.#cache.bytes;
  }

  prepare(_view: View, time: number): void {
    this.#edits = 0;
    for (const [rect, until] of this.#animations) {
      if (until > time) continue;
      this.#animations.delete(rect);
      this.#stage.invalidate(this.#onStage(rect));
    }
  }

  nextChange(): number {
    let next = Infinity;
    for (const until of this.#animations.values()) next = Math.min(next, until);
    return next;
  }

  draw(frame: Frame): void {
    const { offset, opacity } = this.#host;
    const surface = {
      ...frame,
      offsetX: frame.offsetX + Math.round(offset.x * frame.scale),
      offsetY: frame.offsetY + Math.round(offset.y * frame.scale),
      area: moveRect(frame.area, -offset.x, -offset.y),
      animates: (rect: Rect, until: number): void => void this.#animations.set(rect, until),
    };
    frame.context.globalAlpha = opacity;
    if (frame.rebuild) this.#cache.drawUncached(surface, opacity < 1);
    else this.#cache.draw(surface, frame);
  }

  dropCaches(): void {
    this.#cache.clear();
  }

  /** Says that some of the map's own pixels changed, or without a rectangle, all. */
  invalidate(rect?: Rect): void {
    const { map } = this.#host;
    if (++this.#edits > MOST_EDITS + 1) return;
    if (!rect || this.#edits > MOST_EDITS) {
      this.#cache.clear();
      this.#stage.invalidate();
    } else {
      this.#cache.invalidate((area) => copiesIn(map, rect, area));
      this.#stage.invalidate(map.wrap === 'none' ? this.#onStage(rect) : undefined);
    }
  }

  #onStage(rect: Rect): Rect {
    const { scale, smoothing } = this.#stage.view;
    const { x, y } = this.#host.offset;
    return growRect(moveRect(rect, x, y), this.#cache.margin(scale, smoothing));
  }
}

/** Holds the copies of a rectangle that a round world shows in an area. */
export function copiesIn(map: TileMap, rect: Rect, area: Rect): Rect | null {
  return wrapShifts(map, area)
    .map(({ x, y }) => moveRect(rect, x, y))
    .filter((copy) => rectsOverlap(copy, area))
    .reduce<Rect | null>(unionRects, null);
}
