import type { Layer, MapObject, ObjectLayer } from '../grid/map-model.js';
import type { PlacedLayer } from '../grid/placed-layers.js';
import type { TileChange } from '../grid/tile-map.js';
import { wrapShifts } from '../grid/walk-cells.js';
import { unionRects, type Rect } from '../math/rect.js';
import type { Point } from '../math/vectors.js';
import { imagePainter, objectPainter } from './layer-painters.js';
import { hitsObject, placeObjects, type PlacedObject } from './map-objects.js';
import type { drawMark } from './object-marks.js';
import { PassOrder, type Frame, type Hit, type Pass, type View } from './pass.js';
import { Sheet } from './sheet.js';
import type { Stage } from './stage.js';
import { moveRect, type Painter } from './surface.js';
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
      if (!this.#sheets.at(-1)?.adopt(painter, placed)) this.#sheets.push(new Sheet(stage, art.map, painter, placed));
      const tiles = this.#tileLayers.get(placed.layer);
      if (tiles) tiles.sheet = this.#sheets.at(-1);
    }
  }

  /** Just below `PassOrder.ground`, so that whatever else lies on the ground shows. */
  get order(): number {
    return PassOrder.ground - 1 / (1 + this.#options.rank());
  }

  get cacheBytes(): number {
    return this.#sheets.reduce((sum, { picture }) => sum + picture.cache.bytes, 0);
  }

  bounds(): Rect | null {
    const { orientation, region } = this.#art.map;
    let bounds = unionRects(orientation.regionBounds(region), this.#artBounds)!;
    for (const { painter } of this.#tileLayers.values()) bounds = unionRects(bounds, painter.usedBounds)!;
    return moveRect(bounds, this.offset.x, this.offset.y);
  }

  prepare(_view: View, time: number): void {
    for (const { picture } of this.#sheets) picture.prepare(time);
  }

  nextChange(): number {
    return this.#sheets.reduce((next, { picture }) => Math.min(next, picture.nextChange), Infinity);
  }

  draw(frame: Frame): void {
    const { context } = frame;
    for (const { picture, blendMode, parallax } of this.#sheets) {
      context.globalAlpha = this.opacity;
      context.globalCompositeOperation = 'source-over';
      if (blendMode !== 'normal')
        context.globalCompositeOperation = (blendMode === 'add' ? 'lighter' : blendMode) as GlobalCompositeOperation;
      picture.draw(frame, this.#shift(parallax, frame));
    }
  }

  covers(frame: Frame): boolean {
    const [bottom] = this.#sheets;
    if (this.opacity < 1 || bottom?.blendMode !== 'normal') return false;
    return bottom.picture.covers(frame, this.#shift(bottom.parallax, frame));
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
    for (const { picture } of this.#sheets) picture.cache.clear();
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
    if (rect) sheet.picture.invalidate(rect);
  }

  /** How far a layer lies from its own map pixels. */
  #shift(parallax: Point, { center }: View): Point {
    const { parallaxOrigin } = this.#art.map;
    const along = (axis: 'x' | 'y'): number =>
      this.offset[axis] + (center[axis] - this.offset[axis] - parallaxOrigin[axis]) * (1 - parallax[axis]);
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
