import type { Point } from '../math/vectors.js';
import { DepthItem } from './depth-item.js';
import type { Look } from './look.js';

/** What a drawable belongs to, and what picking reports. */
export interface Owner {
  readonly id: string;
  /** Rises in tree order. */
  readonly treeOrder: number;
}

/** What names a drawable's commands: its owner's id, or else its place in the tree, and then its own number. */
export function commandId({ owner, sequence }: Drawable): string {
  return (owner.id || `node-${owner.treeOrder}`) + (sequence ? `:${sequence}` : '');
}

/** A look at a place in the depth order. */
export class Drawable extends DepthItem {
  look!: Look;
  /** The map pixel of the look's origin. */
  x = 0;
  y = 0;
  opacity = 1;
  /** What picking reports within the owner. `null` lets the pointer through. */
  part: unknown;
  /** Part of a map, which has bounds of its own. */
  isScenery = false;
  /** The outlines of the terrain in front of it, once asked for. */
  cover: Point[][] | undefined;

  constructor(
    readonly owner: Owner,
    /** Its place among its owner's drawables. */
    readonly sequence: number,
  ) {
    super();
  }

  override compareTie(other: this): number {
    return this.owner === other.owner ? this.sequence - other.sequence : this.owner.treeOrder - other.owner.treeOrder;
  }
}
