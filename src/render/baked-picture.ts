import type { TileMap } from '../grid/tile-map.js';
import { wrapShifts } from '../grid/walk-cells.js';
import { growRect, rectsOverlap, unionRects, type Rect } from '../math/rect.js';
import type { Point } from '../math/vectors.js';
import { ChunkCache } from './chunk-cache.js';
import type { Frame } from './pass.js';
import type { Stage } from './stage.js';
import { moveRect, type Painter, type Surface } from './surface.js';

/** Past this many edits in a frame, repainting everything is cheaper than noting each. */
const MOST_EDITS = 256;

/** Holds the copies of a rectangle that a round world shows in an area. */
export function copiesIn(map: TileMap, rect: Rect, area: Rect): Rect | null {
  return wrapShifts(map, area)
    .map(({ x, y }) => moveRect(rect, x, y))
    .filter((copy) => rectsOverlap(copy, area))
    .reduce<Rect | null>(unionRects, null);
}

/** Draws one painter of a map from a chunk cache, and has the stage repaint it where it animates or is edited. */
export class BakedPicture {
  readonly cache: ChunkCache;
  readonly #stage: Stage;
  readonly #map: TileMap;
  /** When each animated rectangle on screen next changes. */
  readonly #animations = new Map<Rect, number>();
  /** Where it was last drawn. */
  #shift: Point = { x: 0, y: 0 };
  #edits = 0;

  constructor(stage: Stage, map: TileMap, painter: Painter) {
    this.#stage = stage;
    this.#map = map;
    this.cache = new ChunkCache(painter);
  }

  /** The scene time at which what shows next changes by itself. */
  get nextChange(): number {
    let next = Infinity;
    for (const until of this.#animations.values()) next = Math.min(next, until);
    return next;
  }

  prepare(time: number): void {
    this.#edits = 0;
    for (const [rect, until] of this.#animations) {
      if (until > time) continue;
      this.#animations.delete(rect);
      this.#repaint(rect);
    }
  }

  /** Draws with the context's opacity and blending, moved by some map pixels. */
  draw(frame: Frame, shift: Point): void {
    const { context, scale, area } = frame;
    if (area.width * scale > frame.width - 0.5 && area.height * scale > frame.height - 0.5) this.#animations.clear();
    this.#shift = shift;
    const surface = this.#surfaceFor(frame, shift);
    if (!frame.rebuild) return this.cache.draw(surface, frame);
    this.cache.drawUncached(surface, context.globalAlpha < 1 || context.globalCompositeOperation !== 'source-over');
  }

  /** Whether `draw` will fill the frame's area, if it is neither faded nor blended. */
  covers(frame: Frame, shift: Point): boolean {
    return !frame.rebuild && this.cache.covers(this.#surfaceFor(frame, shift), frame);
  }

  /** Says that some of the map's own pixels changed, or without a rectangle, all. */
  invalidate(rect?: Rect): void {
    const map = this.#map;
    if (++this.#edits > MOST_EDITS + 1) return;
    if (!rect || this.#edits > MOST_EDITS) {
      this.cache.invalidate((area) => area);
      this.#stage.invalidate();
    } else if (map.wrap === 'none') {
      this.cache.invalidate(rect);
      this.#repaint(rect);
    } else {
      this.cache.invalidate((area) => copiesIn(map, rect, area));
      this.#stage.invalidate();
    }
  }

  #surfaceFor(frame: Frame, shift: Point): Surface {
    const { context, scale, smoothing, time, area } = frame;
    // Whole device pixels, so that chunks copy exactly.
    const x = Math.round(shift.x * scale);
    const y = Math.round(shift.y * scale);
    return {
      context,
      scale,
      smoothing,
      time,
      offsetX: frame.offsetX + x,
      offsetY: frame.offsetY + y,
      area: moveRect(area, -x / scale, -y / scale),
      animates: (rect, until) => this.#animations.set(rect, until),
    };
  }

  #repaint(rect: Rect): void {
    const { scale, smoothing } = this.#stage.view;
    this.#stage.invalidate(growRect(moveRect(rect, this.#shift.x, this.#shift.y), this.cache.margin(scale, smoothing)));
  }
}
