import { IsoError } from '../../errors.js';
import type { Cell } from '../../grid/cell.js';
import { createOrientation } from '../../grid/create-orientation.js';
import { COMPASS, type Compass } from '../../grid/orientation.js';
import type { TileMap } from '../../grid/tile-map.js';
import type { Landscape } from '../../navigation/landscape.js';
import { Pathfinder, type PathOptions } from '../../navigation/pathfinder.js';
import { Sight } from '../../navigation/sight.js';
import { ALPHABET, digitAt } from './alphabet.js';
import { CELL_LENGTH, decodeCell, encodeCell, isWalkable, type DofusCell } from './cell-codec.js';
import { decrypt, encrypt } from './cipher.js';
import { toTileMap } from './to-tile-map.js';

/** A path names a cell by two digits. */
const MAX_CELLS = 64 * 64;
const COMBAT_DIRECTIONS: Compass[] = ['SE', 'SW', 'NW', 'NE'];

export interface DecodeOptions {
  /** Cells in a long row; 15 by default. */
  width?: number;
  /** The key of an encrypted map, as hex. */
  key?: string;
}

export interface DofusPathOptions extends Omit<PathOptions, 'avoid' | 'maxClimb' | 'climbCost'> {
  /** Allows only SE, SW, NW and NE. */
  combat?: boolean;
  /** Cells to treat as blocked, such as those of other fighters. */
  avoid?: (id: number) => boolean;
}

/** A Dofus 1 map. Cells are named by their id, which is their index in `cells`. */
export class DofusMap {
  /** Edits show in every later query and in `encode`. */
  readonly cells: DofusCell[];
  readonly width: number;
  readonly #sight: Sight;
  readonly #pathfinder: Pathfinder;
  readonly #orientation = createOrientation({ name: 'isometric', tileWidth: 2, tileHeight: 2 });

  /** @internal */
  constructor(cells: DofusCell[], width: number) {
    this.cells = cells;
    this.width = width;
    // Dofus coordinates are those of an isometric grid, of which the map covers an upright rectangle.
    const landscape: Landscape = {
      orientation: this.#orientation,
      minCost: 1,
      costAt: (x, y) => {
        const cell = cells[this.idAt({ x, y }) ?? -1];
        return cell && isWalkable(cell) ? 1 : Infinity;
      },
      blocksSight: (x, y) => cells[this.idAt({ x, y }) ?? -1]?.lineOfSight === false,
    };
    this.#sight = new Sight(landscape);
    this.#pathfinder = new Pathfinder(landscape, { diagonals: 'always' });
  }

  /** The map's text, encrypted if a key is given. */
  encode({ key }: { key?: string } = {}): string {
    const text = this.cells.map(encodeCell).join('');
    return key ? encrypt(text, key) : text;
  }

  coordinates(id: number): Cell {
    const { x: column, y: row } = this.toTileCell(id);
    return { x: column + Math.ceil(row / 2), y: Math.floor(row / 2) - column };
  }

  /** The inverse of `coordinates`, or `null` off the map. */
  idAt({ x, y }: Cell): number | null {
    const id = x * this.width + y * (this.width - 1);
    return x - y >= 0 && x - y <= 2 * (this.width - 1) && this.#has(id) ? id : null;
  }

  /** The Manhattan distance. */
  distance(a: number, b: number): number {
    return this.#orientation.distance(this.coordinates(a), this.coordinates(b));
  }

  canSee(a: number, b: number): boolean {
    return this.#has(a) && this.#has(b) && this.#sight.canSee(this.coordinates(a), this.coordinates(b));
  }

  /** The ids of the cells that can be seen from one, ascending. */
  visibleFrom(id: number): number[] {
    return [...this.cells.keys()].filter((other) => this.canSee(id, other));
  }

  /** The ids on a shortest way, the start included, or `null` if there is none. */
  findPath(a: number, b: number, { combat, avoid, ...options }: DofusPathOptions = {}): number[] | null {
    if (!this.#has(a) || !this.#has(b)) return null;
    const path = this.#pathfinder.find(this.coordinates(a), this.coordinates(b), {
      directions: combat ? COMBAT_DIRECTIONS : undefined,
      ...options,
      avoid: avoid && ((cell) => this.idAt(cell) === null || avoid(this.idAt(cell)!)),
    });
    return path && path.cells.map((cell) => this.idAt(cell)!);
  }

  /** The text of a path, with its start cell. */
  encodePath(ids: readonly number[]): string {
    const steps = ids.map((id, index) => {
      if (!this.#has(id)) throw pathError(`Cell ${id}, at index ${index} of the path, is not on the map.`);
      const direction = index ? COMPASS.findIndex((_, toward) => this.#step(ids[index - 1], toward) === id) : 0;
      if (direction < 0) throw pathError(`Cell ${id}, at index ${index} of the path, is not next to the one before.`);
      return ALPHABET[direction] + ALPHABET[id >> 6] + ALPHABET[id & 63];
    });
    return steps.filter((step, index) => !index || steps[index + 1]?.[0] !== step[0]).join('');
  }

  /** Every id of a path, the start included. Text that leaves out its start cell needs `start`. */
  decodePath(text: string, start?: number): number[] {
    if (text.length % 3) throw pathError(`The Dofus path has ${text.length} characters. Each run takes three.`);
    if (start !== undefined && !this.#has(start)) throw pathError(`The start cell ${start} is not on the map.`);
    const ids = start === undefined ? [] : [start];
    for (let at = 0; at < text.length; at += 3) {
      const run = `The run "${text.slice(at, at + 3)}" at character ${at + 1} of the Dofus path`;
      const direction = digitAt(text, at, 'path');
      const end = digitAt(text, at + 1, 'path') * 64 + digitAt(text, at + 2, 'path');
      if (direction >= COMPASS.length) throw pathError(`${run} has no direction. Directions are a to h.`);
      if (!this.#has(end)) throw pathError(`${run} ends at cell ${end}, which is not on the map.`);
      if (!ids.length) {
        if (direction) throw pathError(`${run} is not a start cell, whose direction is a. Pass the start cell.`);
        ids.push(end);
      }
      for (let id: number | null = ids.at(-1)!; id !== end; ids.push(id)) {
        id = this.#step(id, direction);
        if (id === null) throw pathError(`${run} never reaches cell ${end}.`);
      }
    }
    return ids;
  }

  /** The map in flat colours, for `<iso-tilemap>`. */
  toTileMap(): TileMap {
    return toTileMap(this.cells, this.width, (id) => this.toTileCell(id));
  }

  /** The column and row of a cell, which is its cell in `toTileMap()`. */
  toTileCell(id: number): Cell {
    if (!this.#has(id)) throw new IsoError('out-of-bounds', `${id} is not one of the ${this.cells.length} cells.`);
    const twoRows = 2 * this.width - 1;
    const place = id % twoRows;
    return { x: place % this.width, y: 2 * Math.floor(id / twoRows) + Math.floor(place / this.width) };
  }

  /** The inverse of `toTileCell`, or `null` off the map. */
  fromTileCell({ x, y }: Cell): number | null {
    return this.idAt({ x: x + Math.ceil(y / 2), y: Math.floor(y / 2) - x });
  }

  #has(id: number): boolean {
    return Number.isInteger(id) && id >= 0 && id < this.cells.length;
  }

  #step(id: number, direction: number): number | null {
    return this.idAt(this.#orientation.step(this.coordinates(id), COMPASS[direction]));
  }
}

function pathError(message: string): IsoError {
  return new IsoError('bad-dofus-path', message);
}

/** Reads the cell text of a Dofus 1 map. */
export function decodeMap(text: string, { width = 15, key }: DecodeOptions = {}): DofusMap {
  const fail = (message: string): never => {
    throw new IsoError('bad-dofus-map', message);
  };
  if (!Number.isInteger(width) || width < 2) fail(`A Dofus map cannot be ${width} wide. Use a whole number from 2.`);
  if (typeof text !== 'string' || !text.trim()) fail('The Dofus map is empty. Pass its cell text.');
  if (text.length > 8 * MAX_CELLS * CELL_LENGTH) fail(`The Dofus map has more than ${MAX_CELLS} cells.`);
  const plain = key ? decrypt(text.trim(), key) : text.trim();
  const count = Math.floor(plain.length / CELL_LENGTH);
  if (count > MAX_CELLS) fail(`The Dofus map has more than ${MAX_CELLS} cells.`);
  if (!key && count > 1 && /^[\da-f]+$/.test(plain) && /\d/.test(plain))
    fail('The Dofus map is encrypted. Pass its key.');
  if (key && /[^\w-]/.test(plain)) throw new IsoError('bad-dofus-key', 'The key does not fit this Dofus map.');
  const cells = Array.from({ length: count }, (_, id) => decodeCell(plain, id * CELL_LENGTH));
  if (plain.length % CELL_LENGTH) {
    fail(`The Dofus map is cut short in cell ${count}, at character ${plain.length}. A cell is ten characters.`);
  }
  return new DofusMap(cells, width);
}
