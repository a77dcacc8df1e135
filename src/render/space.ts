import type { Cell } from '../grid/cell.js';
import { createOrientation } from '../grid/create-orientation.js';
import type { Orientation } from '../grid/orientation.js';
import type { TileMap } from '../grid/tile-map.js';
import { project, unproject, type Basis } from '../math/basis.js';
import type { Point } from '../math/vectors.js';
import { Signal } from '../runtime/signal.js';

/** Takes the place of the grid's own way between the world and map pixels. */
export interface Projection {
  /** The projection if it is parallel, else its best parallel stand-in. */
  readonly basis: Basis;
  project(x: number, y: number, z: number, out?: Point): Point;
  unproject(pixelX: number, pixelY: number, z: number): Point;
}

/** A cell, or a place between cells, at a height above the ground. */
export interface CellPosition extends Cell {
  z?: number;
}

/** A scene's one way between cells, the world and map pixels. */
export class Space {
  /** Finds the raised cell under a map pixel. Terrain sets it. */
  surfacePicker: ((pixel: Point) => Cell | null) | null = null;
  readonly #changed = new Signal();
  /** The map, the projection or the heights changed, so everything may have moved. */
  readonly changed$ = this.#changed.observable;
  #map: TileMap | null = null;
  #grid = createOrientation({ name: 'isometric', tileWidth: 64, tileHeight: 32 });
  #projection: Projection | null = null;

  get map(): TileMap | null {
    return this.#map;
  }

  get orientation(): Orientation {
    return this.#map?.orientation ?? this.#grid;
  }

  get projection(): Projection | null {
    return this.#projection;
  }

  set projection(projection: Projection | null) {
    this.#projection = projection;
    this.notifyChanged();
  }

  get basis(): Basis {
    return (this.#projection ?? this.orientation).basis;
  }

  setMap(map: TileMap | null): void {
    if (map === this.#map) return;
    this.#map = map;
    this.notifyChanged();
  }

  /** Sets the grid that applies while there is no map. */
  setGrid(orientation: Orientation): void {
    this.#grid = orientation;
    this.notifyChanged();
  }

  /** Whoever changes heights calls this, once for a batch. */
  notifyChanged(): void {
    this.#changed.emit();
  }

  project(x: number, y: number, z: number, out?: Point): Point {
    return this.#projection ? this.#projection.project(x, y, z, out) : project(this.basis, x, y, z, out);
  }

  unproject(pixelX: number, pixelY: number, z = 0): Point {
    return this.#projection ? this.#projection.unproject(pixelX, pixelY, z) : unproject(this.basis, pixelX, pixelY, z);
  }

  /** The height of the cell nearest to a place. */
  groundHeight(x: number, y: number): number {
    return this.#map?.getHeight(Math.round(x), Math.round(y)) ?? 0;
  }

  /** The map pixel at a cell's centre, `z` above the ground. */
  cellToMap({ x, y, z = 0 }: CellPosition): Point {
    const world = this.orientation.toWorld(x, y);
    return this.project(world.x, world.y, this.groundHeight(x, y) + z);
  }

  /** The outline of a cell's top, in map pixels. */
  cellOutline(cell: Cell): Point[] {
    const { orientation } = this;
    const height = this.groundHeight(cell.x, cell.y);
    return orientation.polygon(cell).map((corner) => {
      const world = unproject(orientation.basis, corner.x, corner.y);
      return this.project(world.x, world.y, height);
    });
  }

  /** The cell that shows at a map pixel, in the map's own numbers where the world wraps. */
  mapToCell(pixel: Point): Cell {
    const cell = this.surfacePicker?.(pixel) ?? this.#flatCellAt(pixel);
    return this.#map?.wrapCell(cell) ?? cell;
  }

  /** Where the world wraps, the copy of a cell that lies nearest to a map pixel. */
  nearestCopy<Position extends Cell>(cell: Position, pixel: Point): Position {
    const map = this.#map;
    if (!map || map.wrap === 'none') return cell;
    const near = this.#flatCellAt(pixel);
    const shifted = (value: number, target: number, period: number): number =>
      value + Math.round((target - value) / period) * period;
    const y = map.wrap === 'both' ? shifted(cell.y, near.y, map.region.height) : cell.y;
    return { ...cell, x: shifted(cell.x, near.x, map.region.width), y };
  }

  #flatCellAt(pixel: Point): Cell {
    if (!this.#projection) return this.orientation.cellAt(pixel);
    const world = this.unproject(pixel.x, pixel.y);
    return this.orientation.cellAt(project(this.orientation.basis, world.x, world.y, 0));
  }
}
