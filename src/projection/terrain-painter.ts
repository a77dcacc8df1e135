import type { TileLayer } from '../grid/map-model.js';
import type { PlacedLayer } from '../grid/placed-layers.js';
import { unproject } from '../math/basis.js';
import { parseColor, type Rgba } from '../math/color.js';
import { growRect, rectsOverlap, unionRects, type Rect } from '../math/rect.js';
import { lerp, type Point, type Point3 } from '../math/vectors.js';
import { levelFor } from '../render/bitmaps.js';
import { EVERYWHERE, moveRect, type Painter, type Surface } from '../render/surface.js';
import type { TileArt } from '../render/tile-art.js';
import { PHASES, TileStamps, type Stamp } from '../render/tile-stamps.js';
import type { Heightfield } from './heightfield.js';
import { shade, type Light } from './light.js';
import { normalize } from './vector3.js';

/** Narrower cells, in device pixels, are painted as blocks of their average colour. */
const SMALL_CELL = 8;
const SMALLEST_BLOCK = 3;
const EARTH: Rgba = { r: 150, g: 116, b: 84, a: 1 };
/** How much of a cliff's colour is earth; the rest is its tile's. */
const EARTH_SHARE = 0.45;
/** Without a line, the far edge of a cell is lost against lower ground of the same colour. */
const RIM_COLOR = '#10201838';

/** One side of a cell. */
interface Edge {
  readonly from: Point;
  readonly to: Point;
  readonly normal: Point3;
  readonly isNear: boolean;
}

/** Paints tile layers on raised cells, back to front, with lit cliffs below them. */
export class TerrainPainter implements Painter {
  readonly seamless = false;
  readonly detail: number;
  /** What a cell's tiles may cover, from its draw position. */
  readonly reach: Rect;
  readonly #art: TileArt;
  readonly #field: Heightfield;
  readonly #layers: PlacedLayer<TileLayer>[];
  readonly #light: Light | null;
  readonly #stamps: TileStamps;
  readonly #edges: Edge[];
  /** By gid: the top's colour, then each edge's. */
  readonly #colors = new Map<number, string[]>();

  /** Without a light there are no cliffs: the tiles stand on ground that someone else paints. */
  constructor(art: TileArt, field: Heightfield, layers: PlacedLayer<TileLayer>[], light: Light | null) {
    this.detail = art.detail;
    this.#art = art;
    this.#field = field;
    this.#layers = layers;
    this.#light = light;
    this.#stamps = new TileStamps(art);
    this.reach = layers.reduce(
      (all, { offset }) => unionRects(all, moveRect(art.reach, offset.x, offset.y))!,
      art.reach,
    );
    const axes = { ...art.map.orientation.basis, origin: { x: 0, y: 0 } };
    this.#edges = field.outline.map((from, i) => {
      const to = field.outline[(i + 1) % field.outline.length];
      const normal = normalize({ ...unproject(axes, from.x + to.x, from.y + to.y), z: 0 });
      return { from, to, normal, isNear: to.x < from.x };
    });
  }

  get bounds(): Rect {
    const { wrap, region, orientation } = this.#art.map;
    const { width, height } = this.reach;
    return wrap === 'none' ? this.#field.sweep(growRect(orientation.regionBounds(region), width + height)) : EVERYWHERE;
  }

  spread(scale: number): number {
    const { tileWidth, tileHeight } = this.#art.map.orientation;
    return this.#strideAt(scale) * Math.max(tileWidth, tileHeight);
  }

  paint(surface: Surface): boolean {
    const { scale } = surface;
    const field = this.#field;
    const stride = this.#strideAt(scale);
    const isSmall = this.#art.map.orientation.tileWidth * scale < SMALL_CELL;
    const area = growRect(surface.area, 2 / scale + (isSmall ? this.spread(scale) : 0));
    const stamps = this.#layers.map(() => new Map<number, Stamp | null>());
    let painted = false;
    surface.context.resetTransform();
    field.walk(area, this.reach, stride, (x, y, pixelX, pixelY) => {
      const height = field.heightAt(x, y);
      const gid = this.#groundAt(x, y);
      const top = pixelY - height * field.rise;
      if ((!gid && !(height && this.#light)) || top + this.reach.y > area.y + area.height) return;
      painted = true;
      if (isSmall) return this.#paintBlock(surface, gid, pixelX, top, height, stride);
      if (this.#light) this.#paintCliffs(surface, gid, pixelX, pixelY, height);
      if (!rectsOverlap(area, moveRect(this.reach, pixelX, top))) return;
      this.#paintTiles(surface, stamps, x, y, pixelX, top);
      if (this.#light) this.#paintRims(surface, pixelX, pixelY, height);
    });
    return painted;
  }

  #strideAt(scale: number): number {
    return Math.max(1, levelFor(SMALLEST_BLOCK / (this.#art.map.orientation.tileWidth * scale)));
  }

  /** The lowest tile of a cell, or 0. */
  #groundAt(x: number, y: number): number {
    const cell = this.#art.map.wrapCell({ x, y });
    for (const { layer } of this.#layers) if (layer.cells.get(cell.x, cell.y)) return layer.cells.get(cell.x, cell.y);
    return this.#light ? this.#art.blankGid : 0;
  }

  #colorsOf(gid: number): string[] {
    let colors = this.#colors.get(gid);
    if (!colors) {
      const own = gid ? this.#art.colorOf(gid) : '#b9a88c';
      const top = parseColor(own) ?? EARTH;
      const mixed = (channel: 'r' | 'g' | 'b'): number => lerp(top[channel], EARTH[channel], EARTH_SHARE);
      const cliff = parseColor(String(this.#art.map.tileOf(gid)?.properties.cliff ?? '')) ?? {
        r: mixed('r'),
        g: mixed('g'),
        b: mixed('b'),
        a: 1,
      };
      const light = this.#light;
      colors = [own, ...this.#edges.map(({ normal }) => (light ? shade(cliff, normal, light) : own))];
      this.#colors.set(gid, colors);
    }
    return colors;
  }

  /** The height of the ground across an edge of the cell with this centre. */
  #heightBeyond({ from, to }: Edge, centerX: number, centerY: number): number {
    const { map } = this.#art;
    const cell = map.orientation.cellAt({ x: centerX + from.x + to.x, y: centerY + from.y + to.y });
    const height = map.contains(cell) ? this.#field.heightAt(cell.x, cell.y) : NaN;
    return height || (height === 0 && this.#groundAt(cell.x, cell.y)) ? height : this.#field.low;
  }

  /** Adds a point around a cell's centre, at a height, to the path. */
  #lineTo(surface: Surface, x: number, y: number, point: Point, height: number): void {
    const { context, scale, offsetX, offsetY } = surface;
    context.lineTo((x + point.x) * scale + offsetX, (y + point.y - height * this.#field.rise) * scale + offsetY);
  }

  #fill(context: Surface['context'], color: string): void {
    context.closePath();
    context.fillStyle = context.strokeStyle = color;
    context.lineWidth = 1;
    context.lineJoin = 'round';
    context.fill();
    // The stroke closes the hairline between one cliff and the next.
    context.stroke();
  }

  #paintCliffs(surface: Surface, gid: number, pixelX: number, pixelY: number, height: number): void {
    const { context } = surface;
    const { toCenter, outline, low } = this.#field;
    const [x, y] = [pixelX + toCenter.x, pixelY + toCenter.y];
    if (height <= low && gid) return;
    this.#edges.forEach((edge, i) => {
      const foot = edge.isNear ? this.#heightBeyond(edge, x, y) : height;
      if (foot >= height) return;
      context.beginPath();
      this.#lineTo(surface, x, y, edge.from, height);
      this.#lineTo(surface, x, y, edge.to, height);
      this.#lineTo(surface, x, y, edge.to, foot);
      this.#lineTo(surface, x, y, edge.from, foot);
      this.#fill(context, this.#colorsOf(gid)[i + 1]);
    });
    if (gid) return;
    context.beginPath();
    for (const corner of outline) this.#lineTo(surface, x, y, corner, height);
    this.#fill(context, this.#colorsOf(gid)[0]);
  }

  #paintRims(surface: Surface, pixelX: number, pixelY: number, height: number): void {
    const { context, scale } = surface;
    const { toCenter, low } = this.#field;
    const [x, y] = [pixelX + toCenter.x, pixelY + toCenter.y];
    if (height <= low) return;
    for (const edge of this.#edges) {
      if (edge.isNear || this.#heightBeyond(edge, x, y) >= height) continue;
      context.beginPath();
      this.#lineTo(surface, x, y, edge.from, height);
      this.#lineTo(surface, x, y, edge.to, height);
      context.strokeStyle = RIM_COLOR;
      context.lineWidth = (scale * this.#art.map.orientation.tileWidth) / 56;
      context.stroke();
    }
  }

  #paintTiles(
    surface: Surface,
    known: Map<number, Stamp | null>[],
    column: number,
    row: number,
    pixelX: number,
    pixelY: number,
  ): void {
    const { context, scale, offsetX, offsetY, smoothing, time } = surface;
    const art = this.#art;
    const cell = art.map.wrapCell({ x: column, y: row });
    const isStamped = scale === levelFor(scale) && scale <= 2;
    const phases = scale < 1 || art.detail === Infinity ? PHASES : 1;
    this.#layers.forEach(({ layer, offset, opacity, tint }, i) => {
      const gid = layer.cells.get(cell.x, cell.y) || (i === 0 && this.#light ? art.blankGid : 0);
      if (!gid) return;
      const [x, y] = [pixelX + offset.x, pixelY + offset.y];
      const isAnimated = !!art.map.tileOf(gid)?.animation;
      const frame = isAnimated ? art.frameAt(gid, time) : gid;
      const bounds = art.bounds(frame);
      if (!bounds) return;
      if (isAnimated) surface.animates(moveRect(bounds, x, y), art.nextChange(gid, time));

      const [fineX, fineY] = [Math.round(x * scale * phases), Math.round(y * scale * phases)];
      const [left, top] = [Math.floor(fineX / phases), Math.floor(fineY / phases)];
      const phase = fineX - left * phases + (fineY - top * phases) * PHASES;
      const key = frame * PHASES ** 2 + phase;
      if (isStamped && !known[i].has(key)) {
        known[i].set(key, this.#stamps.get(frame, phase, { scale, smoothing, tint, seal: opacity === 1 }));
      }
      const stamp = known[i].get(key);
      context.globalAlpha = opacity;
      if (stamp?.bitmap) context.drawImage(stamp.bitmap.canvas, left + offsetX + stamp.x, top + offsetY + stamp.y);
      else {
        art.draw({ ...surface, smoothing: smoothing && scale < 1 }, frame, x, y, tint);
        context.resetTransform();
      }
      context.globalAlpha = 1;
    });
  }

  /** One cell stands for a block of `stride` by `stride`. */
  #paintBlock(surface: Surface, gid: number, pixelX: number, top: number, height: number, stride: number): void {
    const { context, scale, offsetX, offsetY } = surface;
    const { tileWidth, tileHeight, staggered } = this.#art.map.orientation;
    const colors = this.#colorsOf(gid);
    const left = Math.round(pixelX * scale) + offsetX;
    const y = Math.round((top - tileHeight * 0.75) * scale) + offsetY;
    const width = Math.ceil(tileWidth * stride * scale);
    const depth = Math.ceil(tileHeight * stride * scale * (staggered ? 1 : 0.5));
    const drop = this.#light ? Math.round((height - this.#field.low) * this.#field.rise * scale) : 0;
    if (drop > 0) {
      context.fillStyle = colors[this.#edges.findLastIndex(({ isNear }) => isNear) + 1];
      context.fillRect(left, y + depth, width, drop);
    }
    context.fillStyle = colors[0];
    context.fillRect(left, y, width, depth);
  }
}
