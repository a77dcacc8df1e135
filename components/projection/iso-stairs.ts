import { Shape } from '../../src/projection/shape.js';
import { asNumber } from '../../src/runtime/values.js';
import { attribute } from '../runtime/attribute.js';
import { define } from '../runtime/define.js';
import { ShapeNode } from './shape-node.js';

/** Steps that rise towards smaller y. Turn them with `rotation`. */
export class IsoStairs extends ShapeNode {
  /** How many steps there are. */
  @attribute(asNumber({ min: 1, max: 1000, integer: true }), 6) declare steps: number;

  /** @internal */
  override get shapeKey(): string {
    return String(this.steps);
  }

  /** @internal */
  createShape(): Shape {
    return Shape.stairs(this.size, this.steps);
  }
}

define('iso-stairs', IsoStairs);

declare global {
  interface HTMLElementTagNameMap {
    'iso-stairs': IsoStairs;
  }
}
