import type { Basis } from '../../src/math/basis.js';
import type { Transform } from '../../src/math/transform.js';
import type { Box, Hull } from '../../src/projection/depth-item.js';
import { Drawable, type Owner } from '../../src/projection/drawable.js';
import { figuresOf, type Paint } from '../../src/projection/figure.js';
import type { Light } from '../../src/projection/light.js';
import type { Look, LookLibrary, LookSet } from '../../src/projection/look.js';
import { ShapeLook } from '../../src/projection/shape-look.js';
import type { Shape } from '../../src/projection/shape.js';
import type { Space } from '../../src/render/space.js';

/** What looks are made under. A scene has one, and so has an icon. */
export interface Studio {
  readonly space: Space;
  readonly light: Light;
  /** Changes with the projection and the light, and whenever looks must be made afresh. */
  readonly edition: number;
  readonly library: LookLibrary;
}

/** Where a visual's drawables go. */
export interface Shelf {
  put(item: Drawable, look: Look, x: number, y: number): void;
  remove(item: Drawable): void;
}

/** Where a node is and how it shows, as it inherits that. */
export interface Pose {
  readonly world: Transform;
  readonly ground: number;
  readonly opacity: number;
  readonly zIndex: number;
  readonly visible: boolean;
}

/** Adds what a node shows to its visual. */
export type Arranger = (visual: Visual, world: Transform) => void;

export type Turn = Pick<Transform, 'a' | 'b' | 'c' | 'd'>;

const pixel = { x: 0, y: 0 };

/** The drawables of one node. Each update lists them anew, and reuses what it had. */
export class Visual {
  /** `false` lets the pointer through. */
  isPickable = true;
  readonly #items: Drawable[] = [];
  readonly #shelf: Shelf;
  readonly #arrange: Arranger;
  #set: LookSet | undefined;
  #pose!: Pose;
  #count = 0;
  // What the looks in `#set` were made for.
  #key = '';
  #edition = 0;
  readonly #linear = [NaN, 0, 0, 0, 0];

  constructor(
    readonly owner: Owner,
    readonly studio: Studio,
    shelf: Shelf,
    arrange: Arranger,
  ) {
    this.#shelf = shelf;
    this.#arrange = arrange;
  }

  update(pose: Pose): void {
    this.#pose = pose;
    this.#count = 0;
    try {
      if (pose.visible && pose.opacity > 0 && pose.world.scaleZ > 0) this.#arrange(this, pose.world);
    } finally {
      this.#trim();
    }
  }

  dispose(): void {
    this.#count = 0;
    this.#trim();
    if (this.#set) this.studio.library.release(this.#set);
    this.#set = undefined;
  }

  /**
   * The looks for `key` as the node is now turned and scaled. They are made only if no other node has them. Looks that
   * depend on less than the whole turn give the part that matters as `turn`.
   */
  looks<Kind extends Look>(
    key: string,
    make: (visual: Visual, world: Transform) => Kind[],
    turn: Turn = this.#pose.world,
  ): Kind[] {
    const { world } = this.#pose;
    const { a, b, c, d } = turn;
    const { scaleZ } = world;
    const { edition, library } = this.studio;
    const was = this.#linear;
    const isSame = was[0] === a && was[1] === b && was[2] === c && was[3] === d && was[4] === scaleZ;
    if (!this.#set || !isSame || key !== this.#key || edition !== this.#edition) {
      const set = library.acquire(`${edition} ${a} ${b} ${c} ${d} ${scaleZ} ${key}`, () => make(this, world));
      if (this.#set) library.release(this.#set);
      was.splice(0, 5, a, b, c, d, scaleZ);
      this.#set = set;
      this.#key = key;
      this.#edition = edition;
    }
    return this.#set.looks as Kind[];
  }

  /** The looks of a shape that is given in the node's own box. */
  shapeLooks(shape: Shape, paint: Paint): ShapeLook[] {
    const { a, b, c, d, scaleZ } = this.#pose.world;
    const basis: Basis = { ...this.studio.space.basis, origin: { x: 0, y: 0 } };
    const turned = shape.map(({ x, y, z }) => ({ x: a * x + c * y, y: b * x + d * y, z: scaleZ * z }));
    return figuresOf(turned, paint, basis, this.studio.light).map((figure) => new ShapeLook(figure, paint));
  }

  addShape(look: ShapeLook): void {
    const { x, y, z } = this.#pose.world;
    this.add(look, x, y, z, look.figure.box, false, look.figure.hull);
  }

  /** Shows a look with its origin at a point of the world. `box` is measured from that point. */
  add(look: Look, x: number, y: number, z: number, box: Box, billboard: boolean, hull?: Hull): void {
    const item = (this.#items[this.#count] ??= new Drawable(this.owner, this.#count));
    const pose = this.#pose;
    this.#count++;
    item.setBox(box, x, y, z);
    item.billboard = billboard;
    item.hull = hull;
    item.part = this.isPickable ? undefined : null;
    item.ground = pose.ground;
    item.opacity = pose.opacity;
    item.zIndex = pose.zIndex;
    this.studio.space.project(x, y, z, pixel);
    this.#shelf.put(item, look, pixel.x, pixel.y);
  }

  #trim(): void {
    while (this.#items.length > this.#count) this.#shelf.remove(this.#items.pop()!);
  }
}
