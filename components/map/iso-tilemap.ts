import type { Observable, Subscription } from 'rxjs';
import { IsoError } from '../../src/errors.js';
import type { ResolveUrl } from '../../src/formats/urls.js';
import { emptyProperties, type Layer, type MapObject, type Properties } from '../../src/grid/map-model.js';
import { placeLayers } from '../../src/grid/placed-layers.js';
import { followTileHeights } from '../../src/grid/tile-heights.js';
import type { HeightChange, LayerRef, TileChange, TileMap } from '../../src/grid/tile-map.js';
import type { Rect } from '../../src/math/rect.js';
import type { Point } from '../../src/math/vectors.js';
import type { Navigation } from '../../src/navigation/navigation.js';
import { locateObjects, type LocatedObject } from '../../src/render/locate-objects.js';
import type { IsoWalker } from '../navigation/iso-walker.js';
import { tilemapNavigation } from '../navigation/navigation-hook.js';
import { define } from '../runtime/define.js';
import { describe, warn } from '../runtime/warn.js';
import { namedLayers } from './layer-names.js';
import { MapDisplay, type MapLook } from './map-display.js';
import { MapLoader } from './map-loader.js';
import { makeObjectElements, type ObjectFactory } from './object-elements.js';
import { TilemapAttributes } from './tilemap-attributes.js';

export interface LayerChange {
  layer: Layer;
  visible: boolean;
  opacity: number;
}

const CHOOSES_MAP = /^(src|columns|rows|generate)$/;
const SHAPES_MAP = /^(orientation|tile|stagger|gridColor|seed|heights)/;
const SHAPES_LOOK = /^(wrap|objects|parallax|hideLayers|tallLayers)$/;

/**
 * A map: a Tiled file, a text grid, an empty grid or a generated world. The scene's cells are its cells.
 *
 * @fires iso-load - A map and its images have loaded. `detail` is the `TileMap`.
 * @fires iso-tile-changed - A tile was set. `detail` has `layer`, `x`, `y`, `gid` and `previous`.
 * @fires iso-height-changed - A cell's elevation was set. `detail` has `x`, `y`, `height` and `previous`.
 * @fires iso-layer-changed - A layer was shown, hidden or faded. `detail` has `layer`, `visible` and `opacity`.
 * @slot - `<iso-tile>` definitions, a `<script type="text/plain">` with an inline map or grid, and any nodes.
 */
export class IsoTilemap extends TilemapAttributes {
  readonly #load = this.createSignal<TileMap>('load', { replay: true });
  readonly #tileChanged = this.createSignal<TileChange>('tileChanged');
  readonly #heightChanged = this.createSignal<HeightChange>('heightChanged');
  readonly #layerChanged = this.createSignal<LayerChange>('layerChanged');
  /** The map that has loaded, and each one after it. */
  readonly load$: Observable<TileMap> = this.#load.observable;
  /** Fires for each cell whose tile is set to another. */
  readonly tileChanged$: Observable<TileChange> = this.#tileChanged.observable;
  /** Fires for each cell whose elevation changes. */
  readonly heightChanged$: Observable<HeightChange> = this.#heightChanged.observable;
  /** Fires when a layer is shown, hidden or faded. */
  readonly layerChanged$: Observable<LayerChange> = this.#layerChanged.observable;

  /** @internal */
  readonly display: MapDisplay = new MapDisplay(this, (map) => this.#lookOf(map));
  readonly #loader: MapLoader = new MapLoader(this, this.display, (isNewMap) => this.#noteLoad(isNewMap));
  /** What `hide-layers` and scripts have chosen, over what the map says. */
  #visibility = new Map<Layer, boolean>();
  #elements = new Map<MapObject, Element>();
  #edits: Subscription | undefined;
  #resolveUrl: ResolveUrl | null = null;
  #objectFactory: ObjectFactory | null = null;
  #factoryIsDue = false;

  /** The map that shows, or `null` until one has loaded. Set it to show a map made by script. */
  get map(): TileMap | null {
    return this.display.art?.map ?? null;
  }

  set map(map: TileMap | null) {
    if (map && !map.tileChanged$) {
      const fix = 'Use what loadMap, parseMap or createGridMap gives, or set src.';
      throw new IsoError('bad-map', `The map of ${describe(this)} must be a TileMap. ${fix}`, { node: this });
    }
    this.#loader.given = map;
    this.refreshSource();
  }

  /** Remaps the tilesets, templates and images that a map refers to. */
  get resolveUrl(): ResolveUrl | null {
    return this.#resolveUrl;
  }

  set resolveUrl(resolve: ResolveUrl | null) {
    this.#resolveUrl = resolve ?? null;
    this.refreshSource();
  }

  /** Turns map objects into child elements, by class. An object that gets an element is not drawn by the map. */
  get objectFactory(): ObjectFactory | null {
    return this.#objectFactory;
  }

  set objectFactory(factory: ObjectFactory | null) {
    this.#objectFactory = factory ?? null;
    this.#factoryIsDue = true;
    this.#show();
  }

  /** Paths, sight and questions about the map as it is now. */
  get navigation(): Navigation<IsoWalker> {
    return tilemapNavigation(this, this.map);
  }

  /** Every layer and group, bottom first. */
  get layers(): readonly Layer[] {
    return this.map?.allLayers ?? [];
  }

  /** The gid at a cell, flags included, or 0. `layer` is a name or an id. */
  getTile(layer: LayerRef, x: number, y: number): number {
    return this.#loadedMap.getTile(layer, x, y);
  }

  /** Sets a cell's gid; 0 empties it. Only what the cell covers is redrawn. */
  setTile(layer: LayerRef, x: number, y: number, gid: number): void {
    this.#loadedMap.setTile(layer, x, y, gid);
  }

  /** Sets every cell of a rectangle that is on the map, or without one, of the whole layer. */
  fill(layer: LayerRef, gid: number, region?: Rect): void {
    this.#loadedMap.fill(layer, gid, region);
  }

  /** The properties of the tile at a cell. They are empty where there is none. */
  getTileProperties(layer: LayerRef, x: number, y: number): Properties {
    return this.#loadedMap.tileOf(this.getTile(layer, x, y))?.properties ?? emptyProperties();
  }

  /** A cell's elevation, in units of z. */
  getHeight(x: number, y: number): number {
    return this.#loadedMap.getHeight(x, y);
  }

  /** Raises or lowers a cell, and whatever stands on it. */
  setHeight(x: number, y: number, height: number): void {
    this.#loadedMap.setHeight(x, y, height);
  }

  /** A layer or group by name or id. Where names repeat, it is the first. */
  getLayer(ref: LayerRef): Layer {
    const layer = this.#loadedMap.findLayer(ref);
    if (layer) return layer;
    throw new IsoError('unknown-layer', `${describe(this)} ${this.#lacksLayer(String(ref))}`, { node: this });
  }

  /** Whether a layer is switched on. A hidden group still hides it. */
  isLayerVisible(ref: LayerRef): boolean {
    const layer = this.getLayer(ref);
    return this.#visibility.get(layer) ?? layer.visible;
  }

  /** Shows or hides a layer or group, even one that the map or `hide-layers` hides. */
  setLayerVisible(ref: LayerRef, visible: boolean): void {
    if (this.isLayerVisible(ref) === !!visible) return;
    this.#visibility.set(this.getLayer(ref), !!visible);
    this.#show();
    this.#emitLayerChange(this.getLayer(ref));
  }

  /** Fades a layer or group, from 0 to 1. */
  setLayerOpacity(ref: LayerRef, opacity: number): void {
    const layer = this.getLayer(ref);
    if (!(opacity >= 0 && opacity <= 1)) throw new IsoError('bad-opacity', `${opacity} is no opacity. Use 0 to 1.`);
    if (layer.opacity === opacity) return;
    layer.opacity = opacity;
    this.#show();
    this.#emitLayerChange(layer);
  }

  /** The map's objects with their places, drawn or not: all of them, or those of one layer or group. */
  getObjects(layer?: LayerRef): LocatedObject[] {
    void this.#loadedMap;
    return locateObjects(this.display.art!, layer === undefined ? undefined : this.getLayer(layer));
  }

  /** The objects of visible layers at a map pixel, drawn or not, frontmost first. */
  getObjectsAt(pixel: Point): MapObject[] {
    return [...(this.display.pass?.objectsAt(pixel, 0, this.scene!.stage.view) ?? [])];
  }

  override getRuntimeIssues(): string[] {
    return this.display.placementIssues;
  }

  /** @internal */
  refreshSource(): void {
    this.#loader.refresh();
  }

  /** @internal */
  override onSceneEnter(): void {
    this.#followEdits();
    this.#show();
    this.#loader.start();
  }

  /** @internal */
  override onSceneExit(): void {
    this.#loader.stop();
    this.#edits?.unsubscribe();
    this.display.hide();
  }

  /** @internal */
  override onAttributeChange(property: string): void {
    super.onAttributeChange(property);
    if (CHOOSES_MAP.test(property)) this.#loader.given = null;
    if (CHOOSES_MAP.test(property) || SHAPES_MAP.test(property)) return this.refreshSource();
    if (!SHAPES_LOOK.test(property) || !this.map) return;
    const before = this.layers.map((layer) => this.isLayerVisible(layer));
    if (property === 'hideLayers') this.#hideNamedLayers(this.map);
    if (property === 'wrap') this.map.wrap = this.wrap;
    this.#show();
    if (property === 'wrap') this.scene?.space.notifyChanged();
    this.layers.forEach((layer, i) => this.isLayerVisible(layer) !== before[i] && this.#emitLayerChange(layer));
  }

  /** @internal */
  override onPlacementChange(): void {
    this.display.notePlacementChange();
  }

  get #loadedMap(): TileMap {
    if (this.map) return this.map;
    const message = `${describe(this)} has no map yet. Wait for scene.settled() or its iso-load event.`;
    throw new IsoError('map-not-loaded', message, { node: this });
  }

  #noteLoad(isNewMap: boolean): void {
    const { map } = this;
    if (isNewMap) {
      if (map && this.wrap !== 'none') map.wrap = this.wrap;
      if (map) this.#hideNamedLayers(map);
      this.#factoryIsDue = true;
      this.#followEdits();
    }
    this.#show();
    if (!isNewMap) this.scene!.space.notifyChanged();
    else if (map) this.#load.emit(map);
  }

  #show(): void {
    if (!this.scene) return;
    if (this.#factoryIsDue) {
      this.#factoryIsDue = false;
      for (const element of this.#elements.values()) element.remove();
      this.#elements = this.map && this.#objectFactory ? makeObjectElements(this, this.#objectFactory) : new Map();
    }
    this.display.show();
  }

  #followEdits(): void {
    const { map } = this;
    this.#edits?.unsubscribe();
    if (!map) return;
    this.#edits = followTileHeights(map);
    this.#edits.add(map.tileChanged$.subscribe((change) => this.#tileChanged.emit(change)));
    this.#edits.add(
      map.heightChanged$.subscribe((change) => {
        this.display.noteHeightChange();
        this.#heightChanged.emit(change);
      }),
    );
  }

  #hideNamedLayers(map: TileMap): void {
    this.#visibility = new Map([...this.#named(map, this.hideLayers)].map((layer) => [layer, false]));
  }

  #named(map: TileMap, names: readonly string[]): Set<Layer> {
    return namedLayers(map, names, (name) => warn(this, this.#lacksLayer(name)));
  }

  #lacksLayer(name: string): string {
    return `has no layer "${name}". Its layers are: ${this.layers.map((layer) => layer.name).join(', ')}.`;
  }

  #emitLayerChange(layer: Layer): void {
    this.#layerChanged.emit({ layer, visible: this.isLayerVisible(layer), opacity: layer.opacity });
  }

  #lookOf(map: TileMap): MapLook {
    const { objects, parallax } = this;
    const tall = this.#named(map, this.tallLayers);
    return {
      layers: placeLayers(map.layers)
        .filter(({ lineage }) => lineage.every((layer) => this.isLayerVisible(layer)))
        .map((placed) => (parallax ? placed : { ...placed, parallax: { x: 1, y: 1 } })),
      isTall: ({ lineage }) => lineage.some((layer) => tall.has(layer) || String(layer.properties.tall) === 'true'),
      drawsObject: (object) =>
        !this.#elements.has(object) &&
        (object.gid ? objects !== 'none' : objects === 'all' || (objects === 'art' && !!object.text)),
    };
  }
}

define('iso-tilemap', IsoTilemap);

declare global {
  interface HTMLElementTagNameMap {
    'iso-tilemap': IsoTilemap;
  }
  interface GlobalEventHandlersEventMap {
    'iso-load': CustomEvent<TileMap>;
    'iso-tile-changed': CustomEvent<TileChange>;
    'iso-height-changed': CustomEvent<HeightChange>;
    'iso-layer-changed': CustomEvent<LayerChange>;
  }
}
