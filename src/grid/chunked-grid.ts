import type { Rect } from '../math/rect.js';

const CHUNK_SHIFT = 5;
/** Cells along one side of a chunk. */
export const CHUNK_SIZE = 1 << CHUNK_SHIFT;
const CHUNK_MASK = CHUNK_SIZE - 1;
/** Cell numbers stay below this in size, which keeps chunk keys exact. */
export const COORDINATE_LIMIT = 2 ** 30;

type CellArray = Uint8Array | Uint32Array | Float32Array | Float64Array;

export interface Chunk<Cells extends CellArray> {
  /** The chunk's first cell. */
  readonly x: number;
  readonly y: number;
  /** Row after row. */
  readonly cells: Cells;
}

function chunkKey(x: number, y: number): number {
  return (x >> CHUNK_SHIFT) + (y >> CHUNK_SHIFT) * 2 ** 26;
}

/** A number for every cell of an endless grid, 0 until set. Only chunks that hold something take memory. */
export class ChunkedGrid<Cells extends CellArray> {
  readonly #chunks = new Map<number, Chunk<Cells>>();
  readonly #CellArray: new (length: number) => Cells;
  // Reads come in runs, so most skip the map lookup.
  #lastKey = NaN;
  #lastChunk: Chunk<Cells> | undefined;

  constructor(cellArray: new (length: number) => Cells) {
    this.#CellArray = cellArray;
  }

  get chunkCount(): number {
    return this.#chunks.size;
  }

  get(x: number, y: number): number {
    return this.chunkAt(x, y)?.cells[((y & CHUNK_MASK) << CHUNK_SHIFT) | (x & CHUNK_MASK)] ?? 0;
  }

  set(x: number, y: number, value: number): void {
    const chunk = this.chunkAt(x, y) ?? (value === 0 ? undefined : this.#addChunk(x, y));
    if (chunk) chunk.cells[((y & CHUNK_MASK) << CHUNK_SHIFT) | (x & CHUNK_MASK)] = value;
  }

  /** Copies in a rectangle of values, given row after row. */
  setRegion({ x, y, width, height }: Rect, values: Cells): void {
    for (let row = 0; row < height; row++) {
      for (let column = 0; column < width;) {
        const inChunk = (x + column) & CHUNK_MASK;
        const length = Math.min(CHUNK_SIZE - inChunk, width - column);
        const run = values.subarray(row * width + column, row * width + column + length);
        const chunk =
          this.chunkAt(x + column, y + row) ?? (run.some(Boolean) ? this.#addChunk(x + column, y + row) : undefined);
        chunk?.cells.set(run, (((y + row) & CHUNK_MASK) << CHUNK_SHIFT) | inChunk);
        column += length;
      }
    }
  }

  /** The chunk that holds a cell, if anything was ever set in it. */
  chunkAt(x: number, y: number): Chunk<Cells> | undefined {
    const key = chunkKey(x, y);
    if (key !== this.#lastKey) {
      this.#lastKey = key;
      this.#lastChunk = this.#chunks.get(key);
    }
    return this.#lastChunk;
  }

  chunks(): IterableIterator<Chunk<Cells>> {
    return this.#chunks.values();
  }

  /** Visits every cell that is not 0, chunk by chunk. */
  forEach(visit: (value: number, x: number, y: number) => void): void {
    for (const { x, y, cells } of this.#chunks.values()) {
      for (let i = 0; i < cells.length; i++) {
        if (cells[i] !== 0) visit(cells[i], x + (i & CHUNK_MASK), y + (i >> CHUNK_SHIFT));
      }
    }
  }

  /** The smallest rectangle around the cells that are not 0. It reads every cell. */
  usedRegion(): Rect | null {
    let left = Infinity;
    let top = Infinity;
    let right = -Infinity;
    let bottom = -Infinity;
    this.forEach((_, x, y) => {
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x);
      bottom = Math.max(bottom, y);
    });
    return left > right ? null : { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
  }

  #addChunk(x: number, y: number): Chunk<Cells> {
    const chunk = { x: x & ~CHUNK_MASK, y: y & ~CHUNK_MASK, cells: new this.#CellArray(CHUNK_SIZE * CHUNK_SIZE) };
    this.#lastKey = chunkKey(x, y);
    this.#lastChunk = chunk;
    this.#chunks.set(this.#lastKey, chunk);
    return chunk;
  }
}
