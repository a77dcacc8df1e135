import { messageOf } from '../../src/errors.js';
import type { Point } from '../../src/math/vectors.js';
import type { Paint } from '../../src/projection/figure.js';
import type { ShapeLook } from '../../src/projection/shape-look.js';
import type { Shape } from '../../src/projection/shape.js';
import { asColor, asNumber } from '../../src/runtime/values.js';
import { attribute, attributeNames } from '../runtime/attribute.js';
import { IsoNode } from '../runtime/iso-node.js';
import { warn } from '../runtime/warn.js';
import { DrawnNode } from './drawn-node.js';
import { asSize, resolveColor } from './kinds.js';
import type { Visual } from './visual.js';

const DEFAULT_COLOR = { r: 143, g: 168, b: 200, a: 1 };
/** The properties of every node. A change to any other changes the shape. */
const COMMON = new Set(
  attributeNames(IsoNode.prototype).map((name) => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())),
);

/** What the shape elements share. */
export abstract class ShapeNode extends DrawnNode {
  /** Cells along x and y, and units of height. One number makes a cube; with two, the height is 1. */
  @attribute(asSize, [1, 1, 1]) declare size: readonly number[];
  /** The colour of a face that is turned up. The light shades the others. */
  @attribute(asColor, '#8fa8c8') declare color: string;
  /** Outlines the faces. */
  @attribute(asColor, null) declare stroke: string | null;
  /** The width of outlines and lines, in pixels at zoom 1. */
  @attribute(asNumber({ above: 0, max: 1e4 }), 1) declare strokeWidth: number;

  #extent: Point | undefined;
  #style: { key: string; paint: Paint } | undefined;

  /** @internal */
  override get extent(): Readonly<Point> {
    return (this.#extent ??= this.measureExtent());
  }

  /** @internal In its own box, which has a corner at the origin. */
  abstract createShape(): Shape | null;

  /** @internal What `createShape` reads besides `size`. Shapes that agree share their pictures. */
  get shapeKey(): string {
    return '';
  }

  /** @internal */
  measureExtent(): Point {
    return { x: this.size[0], y: this.size[1] };
  }

  /** @internal */
  arrange(visual: Visual): void {
    const { key } = (this.#style ??= this.#readStyle());
    for (const look of visual.looks(key, () => this.#createLooks(visual))) visual.addShape(look);
  }

  /** @internal */
  override onSceneEnter(): void {
    // The styles that a colour refers to may differ here.
    this.#style = undefined;
    super.onSceneEnter();
  }

  /** @internal */
  override onAttributeChange(property: string): void {
    if (!COMMON.has(property)) {
      this.#extent = this.#style = undefined;
      this.invalidatePlacement();
    }
    super.onAttributeChange(property);
  }

  #readStyle(): { key: string; paint: Paint } {
    const paint = {
      color: resolveColor(this, this.color) ?? DEFAULT_COLOR,
      stroke: this.stroke ? resolveColor(this, this.stroke) : undefined,
      strokeWidth: this.strokeWidth,
    };
    return { key: JSON.stringify([this.localName, this.size, this.shapeKey, paint]), paint };
  }

  #createLooks(visual: Visual): ShapeLook[] {
    try {
      const shape = this.createShape();
      return shape ? visual.shapeLooks(shape, this.#style!.paint) : [];
    } catch (error) {
      warn(this, `is not drawn. ${messageOf(error)}`);
      return [];
    }
  }
}
