import type { Cell } from '../grid/cell.js';
import { COORDINATE_LIMIT } from '../grid/chunked-grid.js';
import type { Orientation } from '../grid/orientation.js';
import type { TileMap } from '../grid/tile-map.js';
import type { Blueprint, Placement } from './blueprint.js';
import type { Occupancy, Occupant } from './occupancy.js';
import type { Rule } from './rule.js';

export interface Ground {
  readonly orientation: Orientation;
  /** Without a map the ground has no edge. */
  readonly map: TileMap | null;
}

export interface Resource {
  readonly name: string;
  amount: number;
}

/** One player's view of a scene. Objects, of type `T`, are opaque to building: the site makes and moves them. */
export interface Site<T> {
  readonly owner: string;
  readonly ground: Ground;
  readonly occupancy: Occupancy<T>;
  /** What the settings allow, whatever a placeable says. */
  readonly allows: Readonly<Record<'rotate' | 'flip' | 'move' | 'demolish', boolean>>;
  /** Those in scope, nearest first. */
  blueprints(): readonly Blueprint[];
  resources(): readonly Resource[];
  /** The rules for every placeable in scope. */
  rules(): readonly Rule[];
  /** Returns the function that removes it. */
  addRule(rule: Rule): () => void;
  /** A new object that stands nowhere yet. */
  create(): T;
  /** Stands an object somewhere, or with `null` takes it away. The occupancy knows by the time this returns. */
  put(object: T, placement: Placement | null): void;
  nameOf(object: T): string;
  message(key: string, text: string, placeholders?: Record<string, string | number>): string;
}

export function isCellNumber(value: unknown): value is number {
  return Number.isInteger(value) && Math.abs(value as number) < COORDINATE_LIMIT;
}

export function wrapped({ map }: Ground, cell: Cell): Cell {
  return map?.wrapCell(cell) ?? cell;
}

export function isInBounds({ map }: Ground, cell: Cell): boolean {
  return map?.contains(cell) ?? true;
}

/** The cells that a placement takes, in the map's own numbers. */
export function cellsOf(ground: Ground, blueprint: Blueprint, placement: Placement): Cell[] {
  return blueprint.footprint.cellsAt(ground.orientation, placement).map((cell) => wrapped(ground, cell));
}

/** What stands in the way on a cell, other than the object that is being moved. */
export function obstacleAt<T>(
  occupancy: Occupancy<T>,
  { x, y }: Cell,
  layer: string,
  except?: T | null,
): Occupant<T> | undefined {
  return occupancy.at(x, y).find((other) => other.blueprint.layer === layer && other.object !== except);
}

export function named<Item extends { name: string }>(items: readonly Item[], name: unknown): Item | undefined {
  return items.find((item) => item.name === name);
}
