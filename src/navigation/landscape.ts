import { IsoError } from '../errors.js';
import type { Wrap } from '../grid/map-model.js';
import type { Orientation } from '../grid/orientation.js';
import type { Rect } from '../math/rect.js';

/** How the cells of a world fit together. A `TileMap` is one. */
export interface GridShape {
  /** Square cells by default. */
  readonly orientation?: Orientation | undefined;
  /** The world's cells. Without it the world is endless. */
  readonly region?: Rect | undefined;
  /** The axes on which the region's edges meet. */
  readonly wrap?: Wrap | undefined;
}

/** All that paths and sight know of a world. They ask only about cells within the region. */
export interface Landscape extends GridShape {
  /** The cost of walking one unit onto a cell, or `Infinity` if it is blocked. */
  costAt(x: number, y: number): number;
  /** No cell costs less than this. The higher it is, the fewer cells a search visits. 0 by default. */
  readonly minCost?: number;
  heightAt?(x: number, y: number): number;
  /** By default, blocked cells block sight. */
  blocksSight?(x: number, y: number): boolean;
}

/** Passes a cost through, or throws `bad-cost`. */
export function checkCost(cost: unknown, x: number, y: number, least = 0): number {
  if (typeof cost === 'number' && cost >= least) return cost;
  throw new IsoError(
    'bad-cost',
    `Cell (${x}, ${y}) costs ${String(cost)}. Use a number of at least ${least}, or Infinity for a blocked cell.`,
  );
}

/** Passes a distance, budget or limit through, or throws `bad-option`. */
export function checkAmount(name: string, amount: number): number {
  if (amount >= 0) return amount;
  throw new IsoError('bad-option', `${name} is ${amount}. Use a number of at least 0.`);
}
