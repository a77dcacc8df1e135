import { Shape } from '../../src/projection/shape.js';
import { asNumber } from '../../src/runtime/values.js';
import { attribute } from '../runtime/attribute.js';
import { define } from '../runtime/define.js';
import { ShapeNode } from './shape-node.js';

/** An upright cylinder, or with few `sides` a prism. */
export class IsoCylinder extends ShapeNode {
  /** How many flat sides make it up. */
  @attribute(asNumber({ min: 3, max: 1000, integer: true }), 32) declare sides: number;

  /** @internal */
  override get shapeKey(): string {
    return String(this.sides);
  }

  /** @internal */
  createShape(): Shape {
    return Shape.cylinder(this.size, this.sides);
  }
}

define('iso-cylinder', IsoCylinder);

declare global {
  interface HTMLElementTagNameMap {
    'iso-cylinder': IsoCylinder;
  }
}
