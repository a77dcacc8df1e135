import { IsoError } from '../errors.js';
import type { Cell } from '../grid/cell.js';
import type { TileLayer } from '../grid/map-model.js';
import type { TileMap } from '../grid/tile-map.js';
import { damagedSave, type Save } from './save-format.js';

type Edits = Pick<Save, 'tiles' | 'heights'>;

/** What a cell held when the map was loaded: a layer's gid, or without a layer its height. */
interface Original extends Cell {
  layer?: TileLayer;
  value: number;
}

/** Follows how a map comes to differ from its file. It lives as long as the map does. */
export class MapEdits {
  readonly #map: TileMap | null;
  readonly #originals = new Map<string, Original>();

  constructor(map: TileMap | null) {
    this.#map = map;
    map?.tileChanged$.subscribe(({ x, y, layer, gid, previous }) => this.#note({ x, y, layer, value: previous }, gid));
    map?.heightChanged$.subscribe(({ x, y, height, previous }) => this.#note({ x, y, value: previous }, height));
  }

  list(): Edits {
    const edits: Edits = { tiles: [], heights: [] };
    for (const { x, y, layer } of this.#originals.values()) {
      if (layer) edits.tiles.push({ layer: layer.id || layer.name, x, y, gid: layer.cells.get(x, y) });
      else edits.heights.push({ x, y, height: this.#map!.heights.get(x, y) });
    }
    return edits;
  }

  /** Throws unless `restore` can make every one of these edits. */
  check({ tiles, heights }: Edits): void {
    const map = this.#map;
    for (const cell of [...tiles, ...heights]) {
      if (!map)
        throw new IsoError('no-map', 'The save edits a map, and the scene has none yet. Await scene.settled() first.');
      if (!map.contains(cell)) throw damagedSave(`it edits (${cell.x}, ${cell.y}), which is off this map`);
    }
    for (const { layer } of tiles) map!.tileLayer(layer);
  }

  /** Leaves the map as its file has it, but for these edits. */
  restore({ tiles, heights }: Edits): void {
    const map = this.#map!;
    for (const { x, y, layer, value } of [...this.#originals.values()]) {
      if (layer) map.setTile(layer, x, y, value);
      else map.setHeight(x, y, value);
    }
    for (const { layer, x, y, gid } of tiles) map.setTile(layer, x, y, gid);
    for (const { x, y, height } of heights) map.setHeight(x, y, height);
  }

  #note(before: Original, value: number): void {
    const key = [before.x, before.y, before.layer?.id, before.layer?.name].join();
    const original = this.#originals.get(key) ?? before;
    if (original.value === value) this.#originals.delete(key);
    else this.#originals.set(key, original);
  }
}
