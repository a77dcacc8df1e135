import { IsoError } from '../errors.js';
import type { Wrap } from '../grid/map-model.js';
import type { Orientation } from '../grid/orientation.js';
import type { Rect } from '../math/rect.js';
import type { GridShape, Landscape } from './landscape.js';

/** The costs of a chunk's cells, row after row, or `null` where there is no ground. */
export type ChunkCosts = ArrayLike<number> | null;

export interface ChunkProvider extends GridShape {
  /** Cells along one side of a chunk; 32 by default. Chunk (0, 0) starts at cell (0, 0). */
  chunkSize?: number;
  /** How many chunks stay in memory; 256 by default. The one unused for longest goes first. */
  capacity?: number;
  /** No cell costs less than this; 1 by default. */
  minCost?: number;
  load(chunkX: number, chunkY: number): ChunkCosts | Promise<ChunkCosts>;
  evicted?(chunkX: number, chunkY: number): void;
}

interface Chunk {
  x: number;
  y: number;
  costs: ChunkCosts;
  loading?: Promise<void>;
}

/** A world too large to hold, whose chunks are loaded as paths and sight reach them. */
export class ChunkedLandscape implements Landscape {
  readonly orientation: Orientation | undefined;
  readonly region: Rect | undefined;
  readonly wrap: Wrap | undefined;
  readonly minCost: number;
  readonly #provider: ChunkProvider;
  readonly #size: number;
  /** In order of last use. */
  readonly #chunks = new Map<string, Chunk>();
  #last: Chunk | undefined;
  #awaited: Set<Promise<void>> | undefined;
  #waitingQueries = 0;

  constructor(provider: ChunkProvider) {
    this.#provider = provider;
    this.#size = provider.chunkSize ?? 32;
    this.orientation = provider.orientation;
    this.region = provider.region;
    this.wrap = provider.wrap;
    this.minCost = provider.minCost ?? 1;
  }

  /** The cells of a chunk that is still on its way are blocked. */
  costAt(x: number, y: number): number {
    const size = this.#size;
    const chunk = this.#use(Math.floor(x / size), Math.floor(y / size));
    if (chunk.loading) this.#awaited?.add(chunk.loading);
    return chunk.costs ? chunk.costs[(y - chunk.y * size) * size + x - chunk.x * size] : Infinity;
  }

  /** Runs a query again and again until every chunk that it reads has arrived. Nothing is evicted meanwhile. */
  async whenLoaded<Result>(query: () => Result): Promise<Result> {
    this.#waitingQueries++;
    try {
      for (;;) {
        const awaited = (this.#awaited = new Set<Promise<void>>());
        const result = query();
        if (!awaited.size) return result;
        await Promise.all([...awaited]);
      }
    } finally {
      this.#waitingQueries--;
      this.#awaited = undefined;
      this.#trim();
    }
  }

  /** Forgets a chunk, so that it is loaded afresh. */
  evict(chunkX: number, chunkY: number): void {
    this.#last = undefined;
    if (this.#chunks.delete(`${chunkX},${chunkY}`)) this.#provider.evicted?.(chunkX, chunkY);
  }

  #use(x: number, y: number): Chunk {
    if (this.#last?.x === x && this.#last.y === y) return this.#last;
    const key = `${x},${y}`;
    const chunk = this.#chunks.get(key) ?? this.#load(x, y);
    this.#chunks.delete(key);
    this.#chunks.set(key, chunk);
    this.#trim();
    return (this.#last = chunk);
  }

  #load(x: number, y: number): Chunk {
    const chunk: Chunk = { x, y, costs: null };
    const accept = (costs: ChunkCosts): void => {
      const wanted = this.#size ** 2;
      if (costs && costs.length !== wanted) {
        throw new IsoError('bad-chunk', `Chunk (${x}, ${y}) has ${costs.length} costs. Give ${wanted}, or null.`);
      }
      chunk.costs = costs;
      chunk.loading = undefined;
    };
    const loaded = this.#provider.load(x, y);
    if (loaded instanceof Promise) {
      chunk.loading = loaded.then(accept).catch((error: unknown) => {
        this.evict(x, y);
        throw error;
      });
    } else accept(loaded);
    return chunk;
  }

  #trim(): void {
    for (const { x, y } of this.#chunks.values()) {
      if (this.#waitingQueries || this.#chunks.size <= (this.#provider.capacity ?? 256)) return;
      this.evict(x, y);
    }
  }
}
