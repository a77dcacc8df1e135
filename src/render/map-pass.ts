import type { Layer, MapObject, ObjectLayer } from '../grid/map-model.js';
import type { PlacedLayer } from '../grid/placed-layers.js';
import type { TileChange } from '../grid/tile-map.js';
import { wrapShifts } from '../grid/walk-cells.js';
import { growRect, rectsOverlap, unionRects, type Rect } from '../math/rect.js';
import type { Point } from '../math/vectors.js';
import { imagePainter, objectPainter } from './layer-painters.js';
import { hitsObject, placeObjects, type PlacedObject } from './map-objects.js';
import type { drawMark } from './object-marks.js';
import { PassOrder, type Frame, type Hit, type Pass, type View } from './pass.js';
import { Sheet } from './sheet.js';
import type { Stage } from './stage.js';
import { moveRect, type Painter, type Surface } from './surface.js';
import type { TileArt } from './tile-art.js';
import { TileLayerPainter } from './tile-layer-painter.js';
import { TileStamps } from './tile-stamps.js';

export interface MapPassOptions {
  /** The node that picks report. */
  owner: object;
  /** Of several maps, the one with the higher rank, from 0 up, draws later. */
  rank(): number;
  /** The visible layers, bottom first. */
  layers: PlacedLayer[];
  /** Those whose tiles and tile objects are drawn by someone else, in depth order. */
  lifted: ReadonlySet<Layer>;
  drawsObject(object: MapObject): boolean;
  mark?: typeof drawMark;
}

/** Draws the flat layers of a map from caches, and keeps those in step with edits and animations. */
export class MapPass implements Pass {
  /** The map pixel at which the map's origin lies. */
  offset: Point = { x: 0, y: 0 };
  opacity = 1;
  readonly #stage: Stage;
  readonly #art: TileArt;
  readonly #options: MapPassOptions;
  readonly #sheets: Sheet[] = [];
  readonly #tileLayers = new Map<Layer, { painter: TileLayerPainter; sheet?: Sheet }>();
  readonly #objectLayers: { parallax: Point; objects: PlacedObject[] }[] = [];
  readonly #stamps: TileStamps;
  /** What is on screen and changes by itself: where its sheet has it, where the stage does, and when. */
  readonly #animations = new Map<Rect, { shown: Rect; until: number }>();
  /** The bounds of images and objects. */
  #artBounds: Rect | null = null;
  #region: Rect;

  constructor(stage: Stage, art: TileArt, options: MapPassOptions) {
    this.#stage = stage;
    this.#art = art;
    this.#options = options;
    this.#stamps = new TileStamps(art);
    this.#region = art.map.region;
    for (const placed of options.layers) {
      const painter = this.#painterFor(placed, options);
      if (!painter) continue;
      if (!this.#sheets.at(-1)?.adopt(painter, placed)) this.#sheets.push(new Sheet(painter, placed));
      const tiles = this.#tileLayers.get(placed.layer);
      if (tiles) tiles.sheet = this.#sheets.at(-1);
    }
  }

  /** Just below `PassOrder.ground`, so that whatever else lies on the ground shows. */
  get order(): number {
    return PassOrder.ground - 1 / (1 + this.#options.rank());
  }

  get cacheBytes(): number {
    return this.#sheets.reduce((sum, { cache }) => sum + cache.bytes, 0);
  }

  bounds(): Rect | null {
    const { orientation, region } = this.#art.map;
    let bounds = unionRects(orientation.regionBounds(region), this.#artBounds)!;
    for (const { painter } of this.#tileLayers.values()) bounds = unionRects(bounds, painter.usedBounds)!;
    return moveRect(bounds, this.offset.x, this.offset.y);
  }

  prepare(_view: View, time: number): void {
    for (const [rect, { shown, until }] of this.#animations) {
      if (until > time) continue;
      this.#animations.delete(rect);
      this.#stage.invalidate(shown);
    }
  }

  nextChange(): number {
    let next = Infinity;
    for (const { until } of this.#animations.values()) next = Math.min(next, until);
    return next;
  }

  draw(frame: Frame): void {
    const { context, scale, smoothing, time } = frame;
    if (frame.area.width * scale > frame.width - 0.5 && frame.area.height * scale > frame.height - 0.5) {
      this.#animations.clear();
    }
    for (const sheet of this.#sheets) {
      const { x, y } = this.#shift(sheet.parallax, frame);
      const surface: Surface = {
        context,
        scale,
        smoothing,
        time,
        offsetX: frame.offsetX + Math.round(x * scale),
        offsetY: frame.offsetY + Math.round(y * scale),
        area: moveRect(frame.area, -x, -y),
        animates: (rect, until) => this.#animations.set(rect, { shown: moveRect(rect, x, y), until }),
      };
      context.globalAlpha = this.opacity;
      context.globalCompositeOperation = sheet.blends ? sheet.blendMode : 'source-over';
      if (frame.rebuild) sheet.cache.drawUncached(surface, this.opacity < 1 || sheet.blends);
      else sheet.cache.draw(surface, frame);
    }
  }

  pick(pixel: Point, radius: number, view: View): Hit | null {
    const [part] = this.objectsAt(pixel, radius, view);
    return part ? { owner: this.#options.owner, part } : null;
  }

  /** The objects at a map pixel, drawn or not, frontmost first. */
  *objectsAt(pixel: Point, radius: number, view: View): Generator<MapObject> {
    for (const { parallax, objects } of this.#objectLayers) {
      const shift = this.#shift(parallax, view);
      const own = { x: pixel.x - shift.x, y: pixel.y - shift.y };
      const copies = wrapShifts(this.#art.map, { ...own, width: 1, height: 1 });
      const points = copies.map(({ x, y }) => ({ x: own.x - x, y: own.y - y }));
      for (let i = objects.length - 1; i >= 0; i--) {
        if (points.some((point) => hitsObject(objects[i], point, radius))) yield objects[i].object;
      }
    }
  }

  dropCaches(): void {
    for (const { cache } of this.#sheets) cache.clear();
    this.#stamps.clear();
  }

  /** Repaints what an edit touched. */
  noteTileChange(change: TileChange): void {
    const { map } = this.#art;
    if (map.region !== this.#region) {
      this.#region = map.region;
      this.#stage.contentChanged();
      // The whole pattern of a round world moves when the world grows.
      if (map.wrap !== 'none') this.#stage.dropCaches();
    }
    const { painter, sheet } = this.#tileLayers.get(change.layer) ?? {};
    if (!painter || !sheet) return;
    const { blankGid } = this.#art;
    const rect = unionRects(
      painter.boundsAt(change, change.gid || blankGid),
      painter.boundsAt(change, change.previous || blankGid),
    );
    if (!rect) return;
    const { view } = this.#stage;
    if (map.wrap === 'none') {
      const margin = sheet.cache.margin(view.scale, view.smoothing);
      const { x, y } = this.#shift(sheet.parallax, view);
      sheet.cache.invalidate(rect);
      this.#stage.invalidate(growRect(moveRect(rect, x, y), margin));
      return;
    }
    sheet.cache.invalidate((area) =>
      wrapShifts(map, area)
        .map(({ x, y }) => moveRect(rect, x, y))
        .filter((copy) => rectsOverlap(copy, area))
        .reduce<Rect | null>(unionRects, null),
    );
    this.#stage.invalidate();
  }

  /** How far a layer lies from its own map pixels, in whole device pixels so that its cache copies exactly. */
  #shift(parallax: Point, { center, scale }: View): Point {
    const { parallaxOrigin } = this.#art.map;
    const along = (axis: 'x' | 'y'): number => {
      const drift = (center[axis] - this.offset[axis] - parallaxOrigin[axis]) * (1 - parallax[axis]);
      return Math.round((this.offset[axis] + drift) * scale) / scale;
    };
    return { x: along('x'), y: along('y') };
  }

  #painterFor(placed: PlacedLayer, { lifted, drawsObject, mark }: MapPassOptions): Painter | undefined {
    const art = this.#art;
    const { layer } = placed;
    if (layer.type === 'tile') {
      const painter = new TileLayerPainter(art, this.#stamps, { ...placed, layer });
      this.#tileLayers.set(layer, { painter });
      return lifted.has(layer) ? undefined : painter;
    }
    if (layer.type === 'image') {
      const painter = imagePainter(art, { ...placed, layer });
      this.#artBounds = unionRects(this.#artBounds, painter?.extent ?? null);
      return painter;
    }
    const placedLayer = placed as PlacedLayer<ObjectLayer>;
    const all = placeObjects(art, placedLayer);
    const objects = all.filter(({ gid }) => !gid || !lifted.has(layer));
    this.#objectLayers.unshift({ parallax: placed.parallax, objects });
    const isDrawn = ({ object }: PlacedObject): boolean => drawsObject(object);
    for (const { bounds } of all.filter(isDrawn)) this.#artBounds = unionRects(this.#artBounds, bounds);
    return objectPainter(art, placedLayer, objects.filter(isDrawn), mark);
  }
}
