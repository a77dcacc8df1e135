import type { Cell } from '../grid/cell.js';
import type { TileLayer } from '../grid/map-model.js';
import type { PlacedLayer } from '../grid/placed-layers.js';
import { walkCells } from '../grid/walk-cells.js';
import { growRect, rectsOverlap, unionRects, type Rect } from '../math/rect.js';
import { levelFor } from './bitmaps.js';
import { Miniature } from './miniature.js';
import { EVERYWHERE, moveRect, toDevice, type Painter, type Surface } from './surface.js';
import type { TileArt } from './tile-art.js';
import { PHASES, type Stamp, type TileStamps } from './tile-stamps.js';

/** Below this many device pixels to a cell, tiles are gathered in a `Miniature`. */
const SMALL_CELL = 256;
/** Shrunk below this many device pixels to a cell, animations hold their first frame. */
const STILL_CELL = 64;
const MOST_MEASURED_CHUNKS = 16;

/** What one paint knows of a gid. */
interface Resolved {
  readonly frame: number;
  readonly until: number;
  readonly bounds: Rect | null;
  readonly stamps: (Stamp | null)[];
}

/** Paints the cells of one tile layer. */
export class TileLayerPainter implements Painter {
  readonly seamless = false;
  readonly detail: number;
  readonly #art: TileArt;
  readonly #stamps: TileStamps;
  readonly #placed: PlacedLayer<TileLayer>;
  #bounds: { region: Rect; rect: Rect } | undefined;

  constructor(art: TileArt, stamps: TileStamps, placed: PlacedLayer<TileLayer>) {
    this.detail = art.detail;
    this.#art = art;
    this.#stamps = stamps;
    this.#placed = placed;
  }

  get bounds(): Rect {
    const { map, reach } = this.#art;
    const { region } = map;
    if (map.wrap !== 'none') return EVERYWHERE;
    if (this.#bounds?.region !== region) {
      const overhang = Math.max(-reach.x, -reach.y, reach.x + reach.width, reach.y + reach.height);
      this.#bounds = { region, rect: growRect(this.#ground, overhang) };
    }
    return this.#bounds.rect;
  }

  /** What its tiles cover. On a large map, where overhang hardly shows, the cells stand for that. */
  get usedBounds(): Rect | null {
    const { cells } = this.#placed.layer;
    if (cells.chunkCount > MOST_MEASURED_CHUNKS) return this.#ground;
    const all: Rect[] = [];
    cells.forEach((gid, x, y) => {
      const bounds = this.#at({ x, y }, this.#art.bounds(gid));
      if (bounds) all.push(bounds);
    });
    return all.reduce<Rect | null>(unionRects, null);
  }

  get #ground(): Rect {
    const { orientation, region } = this.#art.map;
    return moveRect(orientation.regionBounds(region), this.#placed.offset.x, this.#placed.offset.y);
  }

  /** The map pixels that a gid covers at a cell, whichever frame it shows. */
  boundsAt(cell: Cell, gid: number): Rect | null {
    const art = this.#art;
    return this.#at(cell, art.map.tileOf(gid)?.animation ? art.reach : art.bounds(gid));
  }

  spread(scale: number): number {
    const { reach } = this.#art;
    return (this.#strideAt(scale) - 1) * (Math.abs(reach.x) + Math.abs(reach.y) + reach.width + reach.height);
  }

  paint(surface: Surface): boolean {
    const { context, scale, offsetX, offsetY, area, smoothing } = surface;
    const art = this.#art;
    const { cells } = this.#placed.layer;
    const { map, reach, blankGid } = art;
    const { orientation, wrap } = map;
    const { offset, opacity, tint } = this.#placed;
    const cellPixels = orientation.tileWidth * orientation.tileHeight * scale * scale;
    const isStill = scale < 1 && cellPixels < STILL_CELL;
    const stamped = scale === levelFor(scale) && scale <= 2;
    const miniature = stamped && cellPixels < SMALL_CELL ? Miniature.over(toDevice(surface, area)) : undefined;

    // Where cells are smaller than pixels, one tile stands for a block of them, grown about the block's first cell.
    const stride = stamped ? this.#strideAt(scale) : 1;
    const first = orientation.drawPosition({ x: 0, y: 0 });
    const corner = orientation.center({ x: -0.5, y: -0.5 });
    const shiftX = offset.x + (first.x - corner.x) * (stride - 1);
    const shiftY = offset.y + (first.y - corner.y) * (stride - 1);
    const style = { scale: scale * stride, smoothing, tint, seal: opacity === 1 || miniature !== undefined };
    // At its own size art sits on whole pixels, as in Tiled.
    const phases = scale < 1 || art.detail === Infinity ? PHASES : 1;

    const known = new Map<number, Resolved>();
    const resolve = (gid: number): Resolved => {
      const frame = art.frameAt(gid, isStill ? 0 : surface.time);
      const until = isStill ? Infinity : art.nextChange(gid, surface.time);
      const resolved = { frame, until, bounds: art.bounds(frame), stamps: [] };
      known.set(gid | 0, resolved);
      return resolved;
    };
    const near = growRect(area, 2 / scale);
    const anchors = {
      x: near.x - shiftX - (reach.x + reach.width) * stride,
      y: near.y - shiftY - (reach.y + reach.height) * stride,
      width: near.width + reach.width * stride,
      height: near.height + reach.height * stride,
    };
    let painted = false;
    context.globalAlpha = opacity;
    context.resetTransform();
    walkCells(map, anchors, stride, (column, row, pixelX, pixelY) => {
      const wrapped = wrap !== 'none' && map.wrapCell({ x: column, y: row });
      let gid = wrapped ? cells.get(wrapped.x, wrapped.y) : cells.get(column, row);
      if (!gid && blankGid && map.contains({ x: column, y: row })) gid = blankGid;
      if (!gid) return;
      const { frame, until, bounds, stamps } = known.get(gid | 0) ?? resolve(gid);
      const x = pixelX + shiftX;
      const y = pixelY + shiftY;
      if (until < Infinity && bounds) surface.animates(moveRect(bounds, x, y), until);
      if (!bounds || (!miniature && !rectsOverlap(near, moveRect(bounds, x, y)))) return;
      painted = true;

      const fineX = Math.round(x * scale * phases);
      const fineY = Math.round(y * scale * phases);
      const wholeX = Math.floor(fineX / phases);
      const wholeY = Math.floor(fineY / phases);
      const phase = fineX - wholeX * phases + (fineY - wholeY * phases) * PHASES;
      const stamp = stamped && (stamps[phase] ??= this.#stamps.get(frame, phase, style));
      const left = wholeX + offsetX;
      const top = wholeY + offsetY;
      if (stamp && miniature?.add(stamp, left + stamp.x, top + stamp.y)) return;
      if (stamp && stamp.bitmap) {
        context.drawImage(stamp.bitmap.canvas, left + stamp.x, top + stamp.y);
        if (opacity === 1) surface.coverage?.add(stamp.opaqueRuns, left + stamp.x, top + stamp.y);
      } else {
        // Filtering would open the edges between enlarged tiles.
        art.draw({ ...surface, smoothing: smoothing && scale < 1 }, frame, x, y, tint);
        context.resetTransform();
      }
    });
    if (painted) miniature?.drawOn(context);
    return painted;
  }

  #at(cell: Cell, bounds: Rect | null): Rect | null {
    const { x, y } = this.#art.map.orientation.drawPosition(cell);
    return bounds && moveRect(bounds, x + this.#placed.offset.x, y + this.#placed.offset.y);
  }

  #strideAt(scale: number): number {
    const { tileWidth, tileHeight } = this.#art.map.orientation;
    return Math.max(1, levelFor(Math.sqrt(2 / (tileWidth * tileHeight)) / scale));
  }
}
