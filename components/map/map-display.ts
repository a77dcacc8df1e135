import type { Layer, MapObject, ObjectLayer, TileLayer } from '../../src/grid/map-model.js';
import type { PlacedLayer } from '../../src/grid/placed-layers.js';
import type { TileMap } from '../../src/grid/tile-map.js';
import type { Point } from '../../src/math/vectors.js';
import { MapPass } from '../../src/render/map-pass.js';
import type { drawMark } from '../../src/render/object-marks.js';
import { TileArt, type TileArtOptions } from '../../src/render/tile-art.js';
import type { showRelief } from '../projection/relief.js';
import type { IsoNode } from '../runtime/iso-node.js';
import type { IsoScene } from '../scene/iso-scene.js';

/** How a node wants its map drawn. */
export interface MapLook {
  /** The visible layers, bottom first. */
  layers: PlacedLayer[];
  isTall(layer: PlacedLayer): boolean;
  drawsObject(object: MapObject): boolean;
}

const displaysByScene = new WeakMap<IsoScene, Set<MapDisplay>>();
// Kept once loaded, so that later changes show in the very next frame.
let mark: typeof drawMark | undefined;
let relief: typeof showRelief | undefined;

/** Puts a node's map on its scene, and holds on to the map's images. */
export class MapDisplay {
  art: TileArt | null = null;
  pass: MapPass | null = null;
  readonly #node: IsoNode;
  readonly #lookOf: (map: TileMap) => MapLook;
  /** Aborting gives up the share in the page's images. */
  #share: AbortController | undefined;
  #removePass: (() => void) | undefined;
  #removeRelief: (() => void) | undefined;
  #startRelief: (() => void) | undefined;
  #hadHeights = false;

  constructor(node: IsoNode, lookOf: (map: TileMap) => MapLook) {
    this.#node = node;
    this.#lookOf = lookOf;
  }

  /** The map pixel at which the node puts the map's origin. */
  get offset(): Point {
    const space = this.#node.scene?.space;
    if (!space) return { x: 0, y: 0 };
    const { x, y, z } = this.#node.toGlobal({ x: 0, y: 0 });
    const [from, to] = [space.orientation.toWorld(0, 0), space.orientation.toWorld(x, y)];
    const [start, end] = [space.project(from.x, from.y, 0), space.project(to.x, to.y, z)];
    return { x: end.x - start.x, y: end.y - start.y };
  }

  get placementIssues(): string[] {
    const { a, b, c, d } = this.#node.placement.global;
    const isUpright = a === 1 && d === 1 && !b && !c;
    return isUpright
      ? []
      : ['A map can be moved and faded, but not turned, flipped or scaled. Zoom the camera instead.'];
  }

  /** Loads a map's images. Only if they all arrive does it take the place of the last map; `show` then draws it. */
  async load(map: TileMap, signal: AbortSignal, options?: TileArtOptions): Promise<void> {
    const share = new AbortController();
    const giveUp = (): void => share.abort();
    signal.throwIfAborted();
    signal.addEventListener('abort', giveUp);
    try {
      const art = await TileArt.load(map, share.signal, options);
      signal.throwIfAborted();
      this.#share?.abort();
      this.#share = share;
      this.art = art;
    } catch (error) {
      giveUp();
      throw error;
    } finally {
      signal.removeEventListener('abort', giveUp);
    }
  }

  clear(): void {
    this.#share?.abort();
    this.art = null;
    this.show();
  }

  /** Draws the map afresh, after any change but an edit or a move. */
  show(): void {
    const { scene } = this.#node;
    if (!scene) return;
    this.#takeDown();
    const displays = displaysByScene.get(scene) ?? new Set();
    displaysByScene.set(scene, displays.add(this));
    MapDisplay.#chooseSceneMap(scene);
    if (this.art && this.#node.placement.visible) this.#putUp(scene, this.art);
  }

  /** As the node leaves. The map stays, for when it comes back. */
  hide(): void {
    const scene = this.#node.scene!;
    this.#takeDown();
    this.#share?.abort();
    displaysByScene.get(scene)?.delete(this);
    MapDisplay.#chooseSceneMap(scene);
  }

  notePlacementChange(): void {
    const { pass, offset } = this;
    const { visible, opacity } = this.#node.placement;
    if (!pass || !visible) return void (this.art && visible !== !!pass && this.show());
    const hasMoved = offset.x !== pass.offset.x || offset.y !== pass.offset.y;
    if (!hasMoved && opacity === pass.opacity) return;
    Object.assign(pass, { offset, opacity });
    this.#startRelief?.();
    const { stage } = this.#node.scene!;
    if (hasMoved) stage.contentChanged();
    stage.invalidate();
  }

  /** The first height lifts the ground out of the flat caches. */
  noteHeightChange(): void {
    if (!this.#hadHeights && this.pass) this.show();
  }

  /** Cells belong to the first visible map in tree order, and to a picture only where there is no tile map. */
  static #chooseSceneMap(scene: IsoScene): void {
    const rank = (node: IsoNode): number => +!node.placement.visible * 2 + +(node.localName === 'iso-image');
    const [first] = [...(displaysByScene.get(scene) ?? [])]
      .filter((display) => display.art && !display.#node.isInPreview)
      .sort((a, b) => rank(a.#node) - rank(b.#node) || a.#node.treeOrder - b.#node.treeOrder);
    scene.space.setMap(first?.art!.map ?? null);
  }

  #putUp(scene: IsoScene, art: TileArt): void {
    const node = this.#node;
    const { map } = art;
    const { layers, isTall, drawsObject } = this.#lookOf(map);
    this.#hadHeights = map.heights.chunkCount > 0;
    // Seen from straight above, heights do not show.
    const isRaised = this.#hadHeights && map.orientation.basis.z.y !== 0;
    const tall = layers.filter((placed): placed is PlacedLayer<TileLayer | ObjectLayer> =>
      placed.layer.type === 'object' ? isRaised || isTall(placed) : placed.layer.type === 'tile' && isTall(placed),
    );
    const ground = layers.filter(
      (placed): placed is PlacedLayer<TileLayer> => isRaised && placed.layer.type === 'tile' && !isTall(placed),
    );
    const lifted = new Set<Layer>([...tall, ...ground].map(({ layer }) => layer));
    const hasMarks = layers.some(
      ({ layer }) => layer.type === 'object' && layer.objects.some((object) => !object.gid && drawsObject(object)),
    );
    const [needsMark, needsRelief] = [hasMarks && !mark, lifted.size > 0 && !relief];
    if (needsMark || needsRelief) {
      node.runLoad(async (signal) => {
        if (needsMark) mark = (await import('../../src/render/object-marks.js')).drawMark;
        if (needsRelief) relief = (await import('../projection/relief.js')).showRelief;
        if (!signal.aborted) this.show();
      }, 'drawing-code');
    }

    const options = { owner: node, rank: () => node.treeOrder, layers, lifted, drawsObject, mark };
    const pass = (this.pass = new MapPass(scene.stage, art, options));
    Object.assign(pass, { offset: this.offset, opacity: node.placement.opacity });
    const remove = scene.stage.add(pass);
    const edits = map.tileChanged$.subscribe((change) => pass.noteTileChange(change));
    this.#removePass = () => {
      edits.unsubscribe();
      remove();
      pass.dropCaches();
    };
    if (!lifted.size) return;
    this.#startRelief = () => {
      const { offset, opacity } = pass;
      this.#removeRelief?.();
      this.#removeRelief = relief?.({ node, map, art, offset, opacity, tall, ground, drawsObject });
    };
    this.#startRelief();
  }

  #takeDown(): void {
    this.#removeRelief?.();
    this.#removePass?.();
    this.#removePass = this.#removeRelief = this.#startRelief = undefined;
    this.pass = null;
  }
}
