import type { Cell } from '../grid/cell.js';
import type { Properties } from '../grid/map-model.js';
import { modulo } from '../math/vectors.js';
import type { Facing, Footprint } from './footprint.js';
import type { Rule } from './rule.js';

/** Amounts by the name of their resource. */
export type Amounts = Record<string, number>;

/** What building needs to know of a placeable. */
export interface Blueprint {
  readonly name: string;
  readonly label: string;
  readonly footprint: Footprint;
  readonly cost: Readonly<Amounts>;
  /** The share of the cost that demolishing gives back. */
  readonly refund: number;
  /** Objects collide only with those of their own layer. */
  readonly layer: string;
  readonly movable: boolean;
  readonly rotatable: boolean;
  readonly flippable: boolean;
  readonly demolishable: boolean;
  /** Whether dragging lays a run of them. */
  readonly run: boolean;
  readonly walkable: boolean;
  /** What it says about the cells it stands on, over what their tiles say. */
  readonly properties: Readonly<Properties>;
  readonly rules: readonly Rule[];
}

/** What stands where. `x`, `y` is the smallest corner of the footprint after rotation. */
export interface Placement extends Cell, Facing {
  type: string;
  owner: string;
}

/** A placement as callers give it. What is left out is 0 or false, or for a move stays as it is. */
export type PlacementSpec = Partial<Omit<Placement, 'owner'>>;

export const UNTURNED: Facing = { rotation: 0, flipX: false, flipY: false };

/** A placement with nothing else in it, and its rotation from 0 up to 360. */
export function placementOf({ type, x, y, rotation, flipX, flipY, owner }: Placement): Placement {
  return { type, x: x + 0, y: y + 0, rotation: modulo(rotation, 360), flipX: !!flipX, flipY: !!flipY, owner };
}

export function samePlacement(a: Placement, b: Placement): boolean {
  return JSON.stringify(placementOf(a)) === JSON.stringify(placementOf(b));
}

/** Reads `gold 50, wood 10`, where a name may also follow its amount, or checks a record of amounts. */
export function parseAmounts(input: unknown): Amounts | undefined {
  const words =
    typeof input === 'string' ? input.split(/[\s,;:]+/).filter(Boolean) : Object.entries(input ?? {}).flat();
  const amounts = new Map<string, number>();
  for (let i = 0; i < words.length; i += 2) {
    const [name, amount] = Number.isFinite(+words[i]) ? [words[i + 1], +words[i]] : [words[i], +words[i + 1]];
    if (typeof name !== 'string' || Number.isFinite(+name) || !Number.isFinite(amount)) return undefined;
    amounts.set(name, (amounts.get(name) ?? 0) + amount);
  }
  return typeof input === 'string' || typeof input === 'object' ? Object.fromEntries(amounts) : undefined;
}
