import { growRect, type Rect } from '../math/rect.js';
import { levelFor } from './bitmaps.js';
import { admit, release, touch } from './cache-budget.js';
import { Chunk, CHUNK_PIXELS, dropSpareCanvases } from './chunk.js';
import type { Frame } from './pass.js';
import { clipped, intersectRects, toDevice, toMap, type Painter, type Surface } from './surface.js';

/** The chunks of one scale. */
interface Level {
  readonly scale: number;
  readonly smoothing: boolean;
  readonly chunks: Map<number, Chunk>;
}

/** How long baking may go on, and whom to tell when it had to stop. */
export type Pace = Pick<Frame, 'deadline' | 'markIncomplete'>;

const UNHURRIED: Pace = { deadline: Infinity, markIncomplete() {} };
/** A stand-in that has to be baked is this much coarser, so that one chunk serves for sixteen. */
const STAND_IN_RATIO = 4;
/** Repainting may run this far past the deadline, since an animation that reaches only some chunks tears. */
const REPAINT_GRACE_MS = 30;
/** Pixels that shrinking, rounding and resampling can add around a thing. */
const FILTER_REACH = 4;
/** Empty chunks hold no bitmap, so the budget never evicts them. */
const MOST_CHUNKS_IN_LEVEL = 4096;

function chunkKey(column: number, row: number): number {
  return column + row * 2 ** 26;
}

/** Visits the chunks of a scale under a surface's area, each with its device pixels, until `visit` returns false. */
function everyChunk(
  { scale, offsetX, offsetY }: Surface,
  box: Rect,
  levelScale: number,
  visit: (column: number, row: number, box: Rect) => boolean,
): boolean {
  const side = (CHUNK_PIXELS * scale) / levelScale;
  const edge = (index: number): number => Math.round(index * side);
  const left = box.x - offsetX;
  const top = box.y - offsetY;
  for (let row = Math.floor(top / side); edge(row) < top + box.height; row++) {
    for (let column = Math.floor(left / side); edge(column) < left + box.width; column++) {
      const x = edge(column);
      const y = edge(row);
      const whole = { x: x + offsetX, y: y + offsetY, width: edge(column + 1) - x, height: edge(row + 1) - y };
      const part = intersectRects(whole, box);
      if (part && !visit(column, row, part)) return false;
    }
  }
  return true;
}

function isOpaque(surface: Surface, { scale, chunks }: Level): boolean {
  return everyChunk(surface, toDevice(surface, surface.area), scale, (column, row) => {
    const chunk = chunks.get(chunkKey(column, row));
    return !!chunk?.isOpaque && chunk.isFresh(surface.time);
  });
}

/**
 * Bakes a painter's picture into chunks, so that a frame costs a few copies whatever it shows.
 *
 * Tiles only meet exactly at powers of two, so those are the *base* levels that get painted. Any other scale is
 * resampled from the next base level: straight to the screen while the zoom changes, and into chunks once it rests.
 */
export class ChunkCache {
  readonly #painter: Painter;
  #levels: Level[] = [];
  #lastScale = NaN;

  constructor(painter: Painter) {
    this.#painter = painter;
  }

  get bytes(): number {
    let bytes = 0;
    for (const { chunks } of this.#levels)
      for (const chunk of chunks.values()) if (chunk.hasBitmap) bytes += chunk.bytes;
    return bytes;
  }

  draw(surface: Surface, pace: Pace = UNHURRIED): void {
    const level = this.#levelToDraw(surface, pace);
    this.#lastScale = surface.scale;
    if (level.scale !== surface.scale) pace.markIncomplete();
    this.#drawLevel(surface, level, pace);
  }

  /** Whether `draw` has only to copy opaque chunks. */
  covers(surface: Surface, pace: Pace): boolean {
    return isOpaque(surface, this.#levelToDraw(surface, pace));
  }

  /** Draws the same picture and keeps nothing. Say `asOne` if the context fades or blends what is drawn on it. */
  drawUncached(surface: Surface, asOne: boolean): void {
    this.clear();
    const base = this.#baseLevel(surface.scale, surface.smoothing);
    if (asOne) this.draw(surface);
    else if (this.#painter.seamless) this.#painter.paint(surface);
    else if (base.scale === surface.scale) this.#painter.paint({ ...surface, smoothing: base.smoothing });
    else this.draw(surface);
    this.clear();
  }

  /** Marks map pixels for repainting. `changed` gives those within an area, for content that repeats. */
  invalidate(changed: Rect | ((area: Rect) => Rect | null)): void {
    for (const { scale, smoothing, chunks } of this.#levels) {
      const margin = this.margin(scale, smoothing);
      for (const chunk of chunks.values()) {
        const rect = typeof changed === 'function' ? changed(growRect(chunk.area, margin)) : changed;
        if (rect) chunk.invalidate(growRect(rect, margin));
      }
    }
  }

  /** How far filtering spreads a change at a scale, in map pixels. */
  margin(scale: number, smoothing: boolean): number {
    const base = this.#baseScale(scale, smoothing);
    return FILTER_REACH / Math.min(scale, base) + (this.#painter.spread?.(base) ?? 0);
  }

  clear(): void {
    for (const level of this.#levels) this.#empty(level);
    this.#levels = [];
    dropSpareCanvases();
  }

  #levelToDraw({ scale, smoothing }: Surface, { deadline }: Pace): Level {
    const base = this.#baseLevel(scale, smoothing);
    const zooming = scale !== this.#lastScale && deadline < Infinity;
    return scale === base.scale || zooming ? base : this.#level(scale, smoothing);
  }

  #baseScale(scale: number, smoothing: boolean): number {
    const { detail, seamless } = this.#painter;
    // Unfiltered shapes and text would turn ragged if they were resampled.
    return seamless && !smoothing ? scale : Math.min(levelFor(scale), detail);
  }

  #baseLevel(scale: number, smoothing: boolean): Level {
    const base = this.#baseScale(scale, smoothing);
    // At their own size tiles look the same either way, so one level serves both.
    return this.#level(base, smoothing && (base !== 1 || this.#painter.seamless));
  }

  #level(scale: number, smoothing: boolean): Level {
    let level = this.#levels.find((other) => other.scale === scale && other.smoothing === smoothing);
    if (!level) {
      // Zoom seldom rests on the same odd scale twice, so only the last one is kept.
      const odd = this.#levels.filter((other) => other.scale !== levelFor(other.scale));
      for (const old of odd.slice(0, -1)) this.#empty(old);
      this.#levels = this.#levels.filter((other) => other.chunks.size > 0 || !odd.includes(other));
      this.#levels.push((level = { scale, smoothing, chunks: new Map() }));
    }
    return level;
  }

  #empty({ chunks }: Level): void {
    for (const chunk of chunks.values()) {
      release(chunk);
      chunk.evict();
    }
  }

  /** Returns whether anything was drawn. */
  #drawLevel(surface: Surface, level: Level, pace: Pace): boolean {
    const margin = this.margin(surface.scale, surface.smoothing);
    const area = intersectRects(surface.area, growRect(this.#painter.bounds, margin));
    let painted = false;
    if (!area) return painted;
    if (level.chunks.size > MOST_CHUNKS_IN_LEVEL) this.#empty(level);
    // However late the frame is, it bakes one chunk, so that the picture gets done.
    let mayWait = false;
    everyChunk(surface, toDevice(surface, area), level.scale, (column, row, box) => {
      const cached = level.chunks.get(chunkKey(column, row));
      if (cached?.isFresh(surface.time)) {
        painted = this.#show(surface, cached, box) || painted;
      } else if (mayWait && performance.now() > pace.deadline + (cached ? REPAINT_GRACE_MS : 0)) {
        pace.markIncomplete();
        if (cached) this.#show(surface, cached, box);
        else this.#standIn(surface, level, box);
      } else {
        mayWait = true;
        painted = this.#bakeAndShow(surface, level, column, row, box) || painted;
      }
      return true;
    });
    return painted;
  }

  #bakeAndShow(surface: Surface, level: Level, column: number, row: number, box: Rect): boolean {
    const { scale, smoothing, chunks } = level;
    const key = chunkKey(column, row);
    const chunk: Chunk =
      chunks.get(key) ??
      new Chunk(column, row, scale, smoothing, () => {
        chunks.delete(key);
        chunk.free();
      });
    const resampled = !this.#painter.seamless && scale !== this.#baseScale(scale, smoothing);
    // How browsers round when they filter depends on the clip, so a patch would not match the rest.
    if (resampled) chunk.invalidate(chunk.area);
    // Out of the budget, it cannot be evicted by the chunks that it is made from.
    release(chunk);
    const baked = chunk.bake(surface.time, (target) =>
      resampled ? this.#resample(target) : this.#painter.paint(target),
    );
    const painted = baked
      ? this.#show(surface, chunk, box)
      : clipped(surface.context, box, () => this.#painter.paint({ ...surface, area: toMap(surface, box) }));
    if (baked && (!chunk.hasBitmap || admit(chunk))) chunks.set(key, chunk);
    else chunk.evict();
    return painted;
  }

  #resample(target: Surface): boolean {
    const base = this.#baseLevel(target.scale, target.smoothing);
    const painted = this.#drawLevel({ ...target, coverage: undefined }, base, UNHURRIED);
    if (isOpaque(target, base)) target.coverage?.fill();
    return painted;
  }

  #show(surface: Surface, chunk: Chunk, box: Rect): boolean {
    touch(chunk);
    chunk.drawOn(surface, box);
    if (chunk.animated) surface.animates(chunk.animated, chunk.until);
    return chunk.hasBitmap;
  }

  /** Fills device pixels from the nearest level that has all of them, or else from a coarse one baked now. */
  #standIn(surface: Surface, wanted: Level, box: Rect): void {
    const distance = ({ scale }: Level): number => Math.abs(Math.log2(scale / wanted.scale));
    const covers = ({ scale, chunks }: Level): boolean =>
      scale <= wanted.scale * 2 && everyChunk(surface, box, scale, (column, row) => chunks.has(chunkKey(column, row)));
    const level =
      this.#levels.filter(covers).sort((a, b) => distance(a) - distance(b))[0] ??
      this.#baseLevel(levelFor(Math.min(wanted.scale, this.#painter.detail)) / STAND_IN_RATIO, true);
    everyChunk(surface, box, level.scale, (column, row, part) => {
      const chunk = level.chunks.get(chunkKey(column, row));
      if (chunk) this.#show(surface, chunk, part);
      else this.#bakeAndShow(surface, level, column, row, part);
      return true;
    });
  }
}
