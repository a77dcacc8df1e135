import { Transform } from '../../src/math/transform.js';
import type { Space } from '../../src/render/space.js';
import { linkAbove } from './flat-tree.js';
import type { Link } from './link.js';

const pivot = { x: 0, y: 0 };
const center = { x: 0, y: 0, z: 0 };
const ground = { x: 0, y: 0 };
// Past this many cells from its centre, a node's base is not searched for higher ground.
const WIDEST_BASE = 32;

/** The highest ground under a box with this centre and reach, in cells. */
function groundUnder(space: Space, x: number, y: number, reachX: number, reachY: number): number {
  if (reachX < 0.5 && reachY < 0.5) return space.groundHeight(x, y);
  let highest = -Infinity;
  for (let row = Math.round(y - reachY); row <= Math.round(y + reachY); row++) {
    for (let column = Math.round(x - reachX); column <= Math.round(x + reachX); column++) {
      highest = Math.max(highest, space.groundHeight(column, row));
    }
  }
  return highest;
}

/** What a node inherits down the tree. It is worked out when read, and only after a change. */
export class Placement {
  /** From the node's cells to the scene's. Whole numbers are cell centres. */
  readonly global = new Transform();
  /** From the node's box, which has a corner at the origin, to the world. The ground's height is included. */
  readonly world = new Transform();
  /** The height of the ground that it stands on. */
  ground = 0;
  opacity = 1;
  zIndex = 0;
  visible = true;
  readonly #link: Link;
  #holdsParts = false;
  /** While a node is stale, so are all below it. */
  #isStale = true;

  constructor(link: Link) {
    this.#link = link;
  }

  invalidate(): void {
    if (this.#isStale) return;
    this.#isStale = true;
    this.#link.tree?.noteMoved(this.#link);
    for (const child of this.#link.children) child.placement.invalidate();
  }

  update(): this {
    if (!this.#isStale) return this;
    const { node, tree, ownTree } = this.#link;
    // Outside a tree nobody says when an ancestor moves, so nothing is kept.
    this.#isStale = !tree;
    if (ownTree) return this;
    const parent = (tree ? this.#link.parent : linkAbove(node))?.placement.update();
    const { global, world } = this;
    const { extent } = node;
    pivot.x = (extent.x - 1) / 2;
    pivot.y = (extent.y - 1) / 2;
    global.compose(node, node.rotation, node.scale, node.flipX, node.flipY, pivot);

    const isPart = !!parent && parent.#holdsParts;
    if (isPart) {
      world.copy(global);
      world.x += 0.5 - (world.a + world.c) / 2;
      world.y += 0.5 - (world.b + world.d) / 2;
      world.within(parent.world);
      this.ground = parent.ground;
    }
    if (parent) global.within(parent.global);
    if (!isPart && tree) this.#standOnGround(tree.scene.space, extent.x / 2, extent.y / 2);

    this.#holdsParts = isPart || node.isRigid;
    this.opacity = node.opacity * (parent?.opacity ?? 1);
    this.zIndex = node.zIndex + (parent?.zIndex ?? 0);
    this.visible = !this.#link.isHidden && (parent?.visible ?? true);
    if (tree) node.amendPlacement(this);
    return this;
  }

  /** Cell numbers may zigzag, so only the node's position goes through the grid. Its shape stays straight. */
  #standOnGround(space: Space, halfX: number, halfY: number): void {
    const { global, world } = this;
    const { a, b, c, d } = global;
    const pivotX = halfX - 0.5;
    const pivotY = halfY - 0.5;
    global.apply(pivotX, pivotY, 0, center);
    space.orientation.toWorld(center.x - pivotX, center.y - pivotY, ground);
    const reachX = Math.min(Math.abs(a * pivotX) + Math.abs(c * pivotY), WIDEST_BASE);
    const reachY = Math.min(Math.abs(b * pivotX) + Math.abs(d * pivotY), WIDEST_BASE);
    this.ground = groundUnder(space, center.x, center.y, reachX, reachY);
    world.copy(global);
    world.x = ground.x + pivotX - (a * halfX + c * halfY);
    world.y = ground.y + pivotY - (b * halfX + d * halfY);
    world.z += this.ground;
  }
}
