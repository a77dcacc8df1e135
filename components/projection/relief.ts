import { Subscription } from 'rxjs';
import type { Cell } from '../../src/grid/cell.js';
import type { TileLayer } from '../../src/grid/map-model.js';
import type { PlacedLayer } from '../../src/grid/placed-layers.js';
import { growRect, type Rect } from '../../src/math/rect.js';
import { BakedPass } from '../../src/projection/baked-pass.js';
import { Heightfield } from '../../src/projection/heightfield.js';
import type { Light } from '../../src/projection/light.js';
import { Scenery } from '../../src/projection/scenery.js';
import { TerrainPainter } from '../../src/projection/terrain-painter.js';
import { PassOrder, type Pass, type View } from '../../src/render/pass.js';
import type { ReliefHost } from '../../src/render/relief-host.js';
import { moveRect, toMap, type Painter } from '../../src/render/surface.js';
import { TileLayerPainter } from '../../src/render/tile-layer-painter.js';
import { TileStamps } from '../../src/render/tile-stamps.js';
import type { IsoNode } from '../runtime/iso-node.js';
import type { IsoScene } from '../scene/iso-scene.js';
import { DepthLayer } from './depth-layer.js';

/**
 * A map's heights and tall layers on a scene. The terrain is baked below everything, and cut out of whatever stands
 * behind it, so that its cost does not grow with the map.
 */
class Relief implements Pass {
  // Tall tiles join the depth order before it is repaired.
  readonly order = PassOrder.depth - 1;
  readonly #host: ReliefHost<IsoNode>;
  readonly #scene: IsoScene;
  readonly #layer: DepthLayer;
  readonly #field: Heightfield;
  readonly #scenery: Scenery;
  readonly #ending = new Subscription();
  #terrain: BakedPass | undefined;
  #light: Light | undefined;
  #distant: BakedPass[] = [];
  #isNoticeDue = false;

  constructor(host: ReliefHost<IsoNode>) {
    const { map, ground } = host;
    const scene = (this.#scene = host.node.scene!);
    const { space, stage } = scene;
    const layer = (this.#layer = DepthLayer.of(scene));
    const field = (this.#field = new Heightfield(map));
    this.#host = host;
    this.#scenery = new Scenery(host, field, layer.world, scene.tree.loop.time);
    this.#ending.add(stage.add(this));
    this.#ending.add(map.tileChanged$.subscribe((cell) => this.#noteChange(cell, false)));
    this.#ending.add(map.heightChanged$.subscribe((change) => this.#noteHeight(change, change.height)));
    if (!ground.length || space.map !== map) return;
    layer.terrain = field;
    space.surfacePicker = (pixel) => field.cellAt(pixel);
    space.notifyChanged();
  }

  bounds(): Rect | null {
    const { map, offset, ground } = this.#host;
    const cells = moveRect(map.orientation.regionBounds(map.region), offset.x, offset.y);
    return ground.length ? this.#field.raisedBounds(cells) : null;
  }

  prepare(view: View, time: number): void {
    const { art, ground, map } = this.#host;
    const { light } = this.#layer;
    if (ground.length && light !== this.#light) {
      this.#terrain?.remove();
      // A picture at the very bottom is a backdrop. Whatever else the map draws flat lies over its terrain.
      const order = map.layers[0].type === 'image' ? PassOrder.ground : PassOrder.ground - 2;
      this.#terrain = this.#bake(new TerrainPainter(art, this.#field, ground, light), order);
      this.#light = light;
    }
    this.#scenery.update(toMap(view, { x: 0, y: 0, width: view.width, height: view.height }), time);
    if (!this.#scenery.isFar) for (const baked of this.#distant.splice(0)) baked.remove();
    else if (!this.#distant.length) this.#distant = this.#distantPainters().map((one) => this.#bake(one, this.order));
  }

  draw(): void {}

  nextChange(): number {
    return this.#scenery.nextChange;
  }

  dispose(): void {
    const { space } = this.#scene;
    this.#ending.unsubscribe();
    this.#scenery.dispose();
    for (const baked of [this.#terrain, ...this.#distant]) baked?.remove();
    if (this.#layer.terrain !== this.#field) return;
    this.#layer.terrain = space.surfacePicker = null;
  }

  #distantPainters(): Painter[] {
    const { art, tall, ground } = this.#host;
    const tiles = tall.filter((placed): placed is PlacedLayer<TileLayer> => placed.layer.type === 'tile');
    if (ground.length) return [new TerrainPainter(art, this.#field, tiles, null)];
    const stamps = new TileStamps(art);
    return tiles.map((placed) => new TileLayerPainter(art, stamps, placed));
  }

  #bake(painter: Painter, order: number): BakedPass {
    return new BakedPass(this.#scene.stage, this.#host, painter, order);
  }

  #noteChange(cell: Cell, isHeight: boolean): void {
    const { map, art, ground, tall } = this.#host;
    const { x, y } = map.orientation.drawPosition(cell);
    const shifts = [...ground, ...tall].map(({ offset }) => Math.max(Math.abs(offset.x), Math.abs(offset.y)));
    // The neighbours' cliffs and rims change too.
    const rect = this.#field.sweep(
      growRect(moveRect(art.reach, x, y), map.orientation.tileWidth / 8 + Math.max(...shifts)),
    );
    for (const baked of [this.#terrain, ...this.#distant]) baked?.picture.invalidate(rect);
    this.#scenery.noteChange(cell, isHeight);
    this.#scene.stage.requestFrame();
  }

  #noteHeight(cell: Cell, height: number): void {
    const { low } = this.#field;
    this.#field.include(height);
    // Every cliff at the map's edge reaches down to the lowest cell.
    if (this.#field.low < low) this.#terrain?.picture.invalidate();
    this.#noteChange(cell, true);
    this.#scene.invalidatePlacement();
    if (this.#isNoticeDue) return;
    this.#isNoticeDue = true;
    queueMicrotask(() => {
      this.#isNoticeDue = false;
      this.#scene.space.notifyChanged();
    });
  }
}

/** Draws a map's heights and tall layers in depth order, and returns the function that takes them off. */
export function showRelief(host: ReliefHost<IsoNode>): () => void {
  const relief = new Relief(host);
  return () => relief.dispose();
}
