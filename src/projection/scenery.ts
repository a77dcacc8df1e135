import type { Cell } from '../grid/cell.js';
import { CHUNK_SIZE, type Chunk } from '../grid/chunked-grid.js';
import type { ObjectLayer, TileLayer } from '../grid/map-model.js';
import type { PlacedLayer } from '../grid/placed-layers.js';
import { unproject } from '../math/basis.js';
import type { Matrix } from '../math/matrix.js';
import { growRect, type Rect } from '../math/rect.js';
import type { Point } from '../math/vectors.js';
import type { Artwork } from '../render/artwork.js';
import { copiesIn } from '../render/baked-picture.js';
import { placeObjects } from '../render/map-objects.js';
import type { ReliefHost } from '../render/relief-host.js';
import { moveRect } from '../render/surface.js';
import type { DepthPass } from './depth-pass.js';
import { Drawable, type Owner } from './drawable.js';
import type { Heightfield } from './heightfield.js';
import { PictureLook } from './picture-look.js';

/** With more tall tiles than this in view, they are too small to stand behind, and are baked like flat ones. */
const MOST_TILES = 24_000;
/** Leaves room in a drawable's sequence for the cells or objects of one layer. */
const LAYER_STEP = 2 ** 32;

/** A tile or a tile object. */
class Prop extends Drawable {
  override isScenery = true;
  /** The scene time at which it next changes. */
  until = Infinity;
  place!: (time: number) => void;
}

/** The tall tiles of one layer in one chunk. They are in the depth order only while they are near the view. */
interface Block {
  readonly placed: PlacedLayer<TileLayer>;
  readonly chunk: Chunk<Uint32Array>;
  readonly bounds: Rect;
  readonly count: number;
  props: Prop[] | null;
}

/** Puts the tiles and tile objects of a map's tall layers in the depth order. */
export class Scenery {
  /** Whether the tiles are left out, because there are too many in view. */
  isFar = false;
  readonly #host: ReliefHost<Owner>;
  readonly #field: Heightfield;
  readonly #pass: DepthPass;
  readonly #blocks = new Map<Chunk<Uint32Array>, Block>();
  readonly #objects: Prop[] = [];
  readonly #animated = new Set<Prop>();
  readonly #looks = new Map<Artwork, Map<string, PictureLook>>();
  #area: Rect | null = null;
  #heightsChanged = false;

  constructor(host: ReliefHost<Owner>, field: Heightfield, pass: DepthPass, time: number) {
    this.#host = host;
    this.#field = field;
    this.#pass = pass;
    for (const placed of host.tall) {
      if (placed.layer.type === 'object') this.#addObjects(placed as PlacedLayer<ObjectLayer>, time);
    }
  }

  get nextChange(): number {
    let next = Infinity;
    for (const { until } of this.#animated) next = Math.min(next, until);
    return next;
  }

  /** Brings the depth order up to date for the map pixels in view. */
  update(area: Rect, time: number): void {
    if (this.#heightsChanged) {
      for (const prop of this.#objects) prop.place(time);
      for (const { props } of this.#blocks.values()) for (const prop of props ?? []) prop.cover = undefined;
      this.#heightsChanged = false;
    }
    const was = this.#area;
    if (was?.x !== area.x || was.y !== area.y || was.width !== area.width || was.height !== area.height) {
      this.#showBlocks((this.#area = area), time);
    }
    for (const prop of this.#animated) if (prop.until <= time) prop.place(time);
  }

  /** Says that a cell's tiles or height changed. */
  noteChange({ x, y }: Cell, isHeight: boolean): void {
    this.#heightsChanged ||= isHeight;
    this.#area = null;
    for (const { layer } of this.#host.tall) {
      const block = layer.type === 'tile' && this.#blocks.get(layer.cells.chunkAt(x, y)!);
      if (!block) continue;
      this.#hide(block);
      this.#blocks.delete(block.chunk);
    }
  }

  dispose(): void {
    for (const block of this.#blocks.values()) this.#hide(block);
    for (const prop of this.#objects) this.#pass.remove(prop);
    for (const looks of this.#looks.values()) for (const look of looks.values()) look.stamps?.clear();
  }

  #showBlocks(area: Rect, time: number): void {
    const { map, tall } = this.#host;
    const inView = new Set<Block>();
    let count = 0;
    for (const placed of tall) {
      if (placed.layer.type !== 'tile') continue;
      for (const chunk of placed.layer.cells.chunks()) {
        const block = this.#blocks.get(chunk) ?? this.#addBlock(placed as PlacedLayer<TileLayer>, chunk);
        if (!copiesIn(map, this.#field.sweep(block.bounds), area)) continue;
        inView.add(block);
        count += block.count;
      }
    }
    this.isFar = count > MOST_TILES;
    for (const block of this.#blocks.values()) {
      if (this.isFar || !inView.has(block)) this.#hide(block);
      else block.props ??= this.#placeTiles(block, time);
    }
  }

  #addBlock(placed: PlacedLayer<TileLayer>, chunk: Chunk<Uint32Array>): Block {
    const { map, art, offset } = this.#host;
    const cells = map.orientation.regionBounds({ x: chunk.x, y: chunk.y, width: CHUNK_SIZE, height: CHUNK_SIZE });
    const reach = growRect(cells, Math.max(art.reach.width, art.reach.height));
    const bounds = moveRect(reach, offset.x + placed.offset.x, offset.y + placed.offset.y);
    const count = chunk.cells.reduce((sum, gid) => sum + (gid ? 1 : 0), 0);
    const block = { placed, chunk, bounds, count, props: null };
    this.#blocks.set(chunk, block);
    return block;
  }

  #hide(block: Block): void {
    for (const prop of block.props ?? []) {
      this.#pass.remove(prop);
      this.#animated.delete(prop);
    }
    block.props = null;
  }

  #placeTiles({ placed, chunk }: Block, time: number): Prop[] {
    const { map, art } = this.#host;
    const { orientation } = map;
    const props: Prop[] = [];
    chunk.cells.forEach((gid, i) => {
      if (!gid) return;
      const cell = { x: chunk.x + (i % CHUNK_SIZE), y: chunk.y + Math.floor(i / CHUNK_SIZE) };
      const prop = this.#createProp(placed, cell.x, gid, 1, (now) => {
        const shown = art.look(art.frameAt(gid, now));
        if (!shown) return;
        const look = this.#lookOf(shown.artwork, shown.matrix, placed.tint);
        const anchor = orientation.drawPosition(cell);
        const origin = { x: anchor.x + placed.offset.x, y: anchor.y + placed.offset.y };
        this.#stand(prop, look, origin, orientation.center(cell), 1);
      });
      prop.part = { layer: placed.layer, ...cell, gid };
      prop.place(time);
      props.push(prop);
    });
    return props;
  }

  #addObjects(placed: PlacedLayer<ObjectLayer>, time: number): void {
    const { map, art, drawsObject } = this.#host;
    const { tileWidth, tileHeight } = map.orientation;
    placeObjects(art, placed).forEach(({ object, anchor, bounds, lookAt }, i) => {
      if (!object.gid || !drawsObject(object)) return;
      const origin = { x: Math.round(anchor.x), y: Math.round(anchor.y) };
      const prop = this.#createProp(placed, i, object.gid, object.opacity, (now) => {
        const shown = lookAt(now);
        if (!shown) return;
        const [a, b, c, d, x, y] = shown.matrix;
        const matrix = [a, b, c, d, Math.round(x) - origin.x, Math.round(y) - origin.y] as const;
        const look = this.#lookOf(shown.artwork, matrix, placed.tint);
        // The picture's foot is the near corner of its base.
        const side = Math.min(look.bounds.width / tileWidth, 1);
        const foot = Math.min(origin.y + look.bounds.y + look.bounds.height, bounds.y + bounds.height);
        this.#stand(prop, look, origin, { x: bounds.x + bounds.width / 2, y: foot - (side * tileHeight) / 2 }, side);
      });
      prop.part = object;
      prop.place(time);
      this.#objects.push(prop);
    });
  }

  #createProp(placed: PlacedLayer, sequence: number, gid: number, opacity: number, place: Prop['place']): Prop {
    const { node, art, tall } = this.#host;
    const prop = new Prop(node, tall.findIndex((other) => other === placed) * LAYER_STEP + sequence);
    prop.billboard = true;
    prop.opacity = opacity * placed.opacity * this.#host.opacity;
    prop.place = (time) => {
      prop.until = art.nextChange(gid, time);
      if (prop.until < Infinity) this.#animated.add(prop);
      place(time);
    };
    return prop;
  }

  /** Stands a prop on a square base whose centre is a map pixel, as tall as its picture. */
  #stand(prop: Prop, look: PictureLook, origin: Point, center: Point, side: number): void {
    const { map, offset } = this.#host;
    const { orientation } = map;
    const { rise } = this.#field;
    const cell = orientation.cellAt(center);
    const ground = this.#field.heightAt(cell.x, cell.y);
    const world = unproject(orientation.basis, center.x + offset.x, center.y + offset.y);
    const overhang = center.y - (side * orientation.tileHeight) / 2 - origin.y - look.bounds.y;
    const half = side / 2;
    const maxZ = rise ? Math.max(overhang / rise, 0) : side;
    prop.setBox({ minX: -half, minY: -half, minZ: 0, maxX: half, maxY: half, maxZ }, world.x, world.y, ground);
    prop.ground = ground;
    this.#pass.put(prop, look, origin.x + offset.x, origin.y + offset.y - ground * rise);
  }

  #lookOf(artwork: Artwork, matrix: Matrix, tint: string | undefined): PictureLook {
    const looks = this.#looks.get(artwork) ?? new Map<string, PictureLook>();
    const key = `${matrix} ${tint}`;
    if (!looks.has(key)) this.#looks.set(artwork, looks.set(key, new PictureLook(artwork, matrix, tint)));
    return looks.get(key)!;
  }
}
