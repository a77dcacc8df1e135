import { wrapShifts } from '../grid/walk-cells.js';
import type { Basis } from '../math/basis.js';
import { formatColor, parseColor } from '../math/color.js';
import { polygonContains } from '../math/polygon.js';
import { growRect, type Rect } from '../math/rect.js';
import type { Point } from '../math/vectors.js';
import { PassOrder, type Frame, type Hit, type Pass } from '../render/pass.js';
import type { Space } from '../render/space.js';
import { intersectRects, toDevice, type Target } from '../render/surface.js';
import { edgesOf, rectOf } from './depth-item.js';
import { DepthOrder } from './depth-order.js';
import { commandId, type Drawable } from './drawable.js';
import type { Look } from './look.js';
import { edgesAround, nearestHit } from './pick.js';
import type { RenderCommand } from './scene-projector.js';
import { edgesMeet } from './spatial-index.js';
import { CROWD_SIDE, STAMP_MARGIN, Stamper } from './stamps.js';
import { towardViewer } from './vector3.js';

/** Past this many changes in a frame, noting each costs more than repainting everything. */
const MOST_CHANGES = 256;
/** Below this share of the view, the index finds what to repaint sooner than a walk over the whole order. */
const SMALL_AREA = 0.1;
/** A crowd pays for itself with this many drawables in a row, no larger or further apart than so many device pixels. */
const CROWD = { least: 400, meanSize: 2500, meanRoom: 1500 };
const NO_SHIFT: readonly Point[] = [{ x: 0, y: 0 }];

function fade(color: string, opacity: number): string {
  const rgba = parseColor(color)!;
  return formatColor({ ...rgba, a: rgba.a * opacity });
}

export interface DepthHost {
  readonly space: Space;
  /** Whether looks may be drawn from cached paths and bitmaps. */
  readonly isCaching: boolean;
  /** Without a rectangle of map pixels, the whole view. */
  invalidate(rect?: Rect): void;
  /** The outlines of the terrain that hides parts of a drawable. */
  coverOf(item: Drawable): Point[][] | undefined;
  reportError(error: unknown, item: Drawable): void;
}

/** Draws and picks drawables in depth order, and repaints only around those that change. */
export class DepthPass implements Pass {
  readonly order = PassOrder.depth;
  /** Rises with each change. */
  version = 0;
  readonly #host: DepthHost;
  readonly #stamper = new Stamper();
  readonly #run: Drawable[] = [];
  #order!: DepthOrder<Drawable>;
  #basis: Basis | undefined;
  #changes = 0;
  #scale = 1;

  constructor(host: DepthHost) {
    this.#host = host;
    this.reorder();
  }

  get cacheBytes(): number {
    return this.#stamper.bytes;
  }

  /** Back to front. */
  get items(): readonly Drawable[] {
    if (this.#basis !== this.#host.space.basis) this.reorder();
    const isPiecemeal = this.#changes < MOST_CHANGES;
    this.#order.repair(isPiecemeal ? (item) => this.#invalidate(item) : undefined);
    return this.#order.items;
  }

  /** The faces and lines of the shapes, back to front, in map pixels. */
  get commands(): RenderCommand[] {
    return this.items.flatMap((item) =>
      item.look.marks.map((mark) => ({
        ...mark,
        color: item.opacity < 1 ? fade(mark.color, item.opacity) : mark.color,
        points: mark.points.map(({ x, y }) => ({ x: x + item.x, y: y + item.y })),
        id: commandId(item),
        ...(item.owner.id && { ownerNodeId: item.owner.id }),
      })),
    );
  }

  /** Adds a drawable or says that it changed. Its box, opacity and z-index are set beforehand. */
  put(item: Drawable, look: Look, x: number, y: number): void {
    if (item.isPresent) this.#invalidate(item);
    item.look = look;
    item.x = x;
    item.y = y;
    item.cover = undefined;
    item.setBounds(look.bounds, x, y);
    this.#order.update(item);
    this.#invalidate(item);
  }

  remove(item: Drawable): void {
    if (!item.isPresent) return;
    this.#order.remove(item);
    this.#invalidate(item);
  }

  /** Forgets the order, and works it out afresh for the present projection. */
  reorder(): void {
    const items = this.#order?.clear() ?? [];
    const basis = (this.#basis = this.#host.space.basis);
    this.#order = new DepthOrder(towardViewer(basis), Math.abs(basis.x.x) + Math.abs(basis.y.x) || 1);
    for (const item of items) this.#order.update(item);
  }

  prepare(): void {
    void this.items;
    this.#changes = 0;
  }

  draw(frame: Frame): void {
    // While the zoom changes, nothing that is cached would be used again.
    const mayCrowd = this.#scale === frame.scale && this.#host.isCaching && !frame.rebuild;
    this.#scale = frame.scale;
    this.begin(frame, frame.rebuild);
    const area = growRect(frame.area, STAMP_MARGIN / frame.scale);
    const isSmall = area.width * area.height * frame.scale ** 2 < frame.width * frame.height * SMALL_AREA;
    const { items } = this;
    for (const { x, y } of this.shiftsIn(area)) {
      const edges = edgesOf({ ...area, x: area.x - x, y: area.y - y });
      const run = this.#run;
      const longest = mayCrowd ? CROWD_SIDE / frame.scale : -1;
      let size = 0;
      for (const item of isSmall ? this.#order.search(edges).sort((a, b) => a.rank - b.rank) : items) {
        if (!edgesMeet(item, edges)) continue;
        const { bounds, isReadable } = item.look;
        if (isReadable && bounds.width <= longest && bounds.height <= longest && !this.#host.coverOf(item)?.length) {
          run.push(item);
          size += bounds.width * bounds.height;
          continue;
        }
        if (run.length) this.#drawRun(frame, size, x, y);
        size = 0;
        this.drawItem(frame, item, x, y);
      }
      this.#drawRun(frame, size, x, y);
    }
    this.#stamper.end();
  }

  /** Comes before `drawItem`. */
  begin(target: Target, rebuild = false): void {
    this.#stamper.begin(target, this.#host.isCaching && !rebuild);
  }

  drawItem(frame: Target, item: Drawable, shiftX: number, shiftY: number): void {
    const cover = this.#host.coverOf(item);
    try {
      if (cover?.length) this.#drawCovered(frame, item, cover, shiftX, shiftY);
      else this.#stamper.draw(item.look, item.x + shiftX, item.y + shiftY, item.opacity);
    } catch (error) {
      this.#host.reportError(error, item);
    }
  }

  /** The drawables that show at a map pixel or near it: the frontmost on it, or else the nearest. */
  find(pixel: Point, radius: number, accepts?: (item: Drawable) => boolean): Drawable | null {
    void this.items;
    for (const shift of this.shiftsIn(rectOf(edgesAround(pixel, radius))).toReversed()) {
      const point = { x: pixel.x - shift.x, y: pixel.y - shift.y };
      const near = this.#order.search(edgesAround(point, radius)).sort((a, b) => b.rank - a.rank);
      const found = nearestHit(near, radius, (item) =>
        item.part === null ||
        accepts?.(item) === false ||
        this.#host.coverOf(item)?.some((outline) => polygonContains(outline, point))
          ? Infinity
          : item.look.distanceTo({ x: point.x - item.x, y: point.y - item.y }, radius),
      );
      if (found) return found;
    }
    return null;
  }

  pick(pixel: Point, radius: number): Hit | null {
    const item = this.find(pixel, radius);
    return item && { owner: item.owner, part: item.part };
  }

  bounds(accepts?: (item: Drawable) => boolean): Rect | null {
    const all = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
    for (const item of this.items) {
      if (item.isScenery || accepts?.(item) === false) continue;
      all.left = Math.min(all.left, item.left);
      all.top = Math.min(all.top, item.top);
      all.right = Math.max(all.right, item.right);
      all.bottom = Math.max(all.bottom, item.bottom);
    }
    return all.left < all.right || all.top < all.bottom ? rectOf(all) : null;
  }

  dropCaches(): void {
    this.#stamper.clear();
  }

  /** How far the copies of a round world that reach into an area lie from the map itself, back to front. */
  shiftsIn(area: Rect): readonly Point[] {
    const { map } = this.#host.space;
    return map && map.wrap !== 'none' ? wrapShifts(map, area) : NO_SHIFT;
  }

  /** Draws the small drawables that have been gathered, whose bounds add up to `size`. */
  #drawRun(frame: Frame, size: number, shiftX: number, shiftY: number): void {
    const run = this.#run;
    const box = run.length >= CROWD.least && intersectRects(toDevice(frame, frame.area), { ...frame, x: 0, y: 0 });
    const isDense = box && box.width * box.height <= run.length * CROWD.meanRoom;
    if (isDense && size * frame.scale ** 2 <= run.length * CROWD.meanSize) this.#stamper.beginCrowd(box);
    for (const item of run) this.drawItem(frame, item, shiftX, shiftY);
    this.#stamper.endCrowd();
    run.length = 0;
  }

  #drawCovered(frame: Target, item: Drawable, cover: Point[][], shiftX: number, shiftY: number): void {
    const { context, scale, offsetX, offsetY } = frame;
    const { x, y, width, height } = growRect(rectOf(item), (STAMP_MARGIN + 1) / scale);
    context.save();
    try {
      context.setTransform(scale, 0, 0, scale, offsetX + shiftX * scale, offsetY + shiftY * scale);
      for (const outline of cover) {
        context.beginPath();
        for (const point of outline) context.lineTo(point.x, point.y);
        context.closePath();
        context.rect(x, y, width, height);
        context.clip('evenodd');
      }
      context.resetTransform();
      this.#stamper.draw(item.look, item.x + shiftX, item.y + shiftY, item.opacity);
    } finally {
      const { globalAlpha } = context;
      context.restore();
      // The stamper counts on finding the opacity that it set.
      context.globalAlpha = globalAlpha;
    }
  }

  #invalidate(item: Drawable): void {
    this.version++;
    if (++this.#changes > MOST_CHANGES) return;
    const isEverywhere = this.#changes === MOST_CHANGES || (this.#host.space.map?.wrap ?? 'none') !== 'none';
    this.#host.invalidate(isEverywhere ? undefined : growRect(rectOf(item), STAMP_MARGIN / this.#scale));
  }
}
