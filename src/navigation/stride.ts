import type { Cell } from '../grid/cell.js';
import type { Compass } from '../grid/orientation.js';
import { clamp, lerp, modulo, type Point } from '../math/vectors.js';
import type { Navigation } from './navigation.js';

/** A walker turns half way round in this many cells. */
const HALF_TURN_DISTANCE = 0.4;
/** Sixtieths do not add up exactly. */
const TOLERANCE = 1e-9;

/** One step between the centres of neighbouring cells, and how far along it a walker is. */
export class Stride {
  readonly from: Cell;
  readonly to: Cell;
  /** The step as a vector in the world. */
  readonly heading: Point;
  readonly facing: Compass | null;
  readonly #navigation: Navigation;
  readonly #start: Point;
  readonly #length: number;
  #covered = 0;

  constructor(navigation: Navigation, from: Cell, to: Cell) {
    const { toWorld } = navigation.orientation;
    const beside = navigation.copyNear(to, from);
    const end = toWorld(beside.x, beside.y);
    this.from = from;
    this.to = to;
    this.facing = navigation.direction(from, to);
    this.#navigation = navigation;
    this.#start = toWorld(from.x, from.y);
    this.heading = { x: end.x - this.#start.x, y: end.y - this.#start.y };
    this.#length = Math.hypot(this.heading.x, this.heading.y);
  }

  get isDone(): boolean {
    return this.#covered >= this.#length - TOLERANCE;
  }

  /** The cell that the walker is on. */
  get cell(): Cell {
    return this.#share > 0.5 ? this.to : this.from;
  }

  /** In cells. Across the seam of a round world it lies outside the map until the step is done. */
  get position(): Point {
    if (this.isDone) return this.to;
    const { x, y } = this.#start;
    return this.#navigation.orientation.fromWorld(x + this.heading.x * this.#share, y + this.heading.y * this.#share);
  }

  /** The height of the feet. They rise before a ledge and sink after one, so that they never pass through it. */
  get height(): number {
    const before = this.#navigation.heightAt(this.from.x, this.from.y);
    const after = this.#navigation.heightAt(this.to.x, this.to.y);
    return lerp(before, after, clamp(this.#share * 3 - (after > before ? 0 : 2), 0, 1));
  }

  /** Walks on, and returns what is left of the distance. */
  advance(distance: number): number {
    const used = Math.min(distance, this.#length - this.#covered);
    this.#covered += used;
    return distance - used;
  }

  /** The way back from where the walker is. */
  reversed(): Stride {
    const back = new Stride(this.#navigation, this.to, this.from);
    back.#covered = this.#length - this.#covered;
    return back;
  }

  get #share(): number {
    return this.isDone ? 1 : this.#covered / this.#length;
  }
}

/** A rotation after turning the short way toward another, while walking a distance. */
export function turnToward(rotation: number, wanted: number, distance: number): number {
  const left = modulo(wanted - rotation + 180, 360) - 180;
  const most = (180 * distance) / HALF_TURN_DISTANCE;
  return Math.abs(left) <= most ? wanted : modulo(rotation + Math.sign(left) * most, 360);
}
