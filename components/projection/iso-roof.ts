import { Shape } from '../../src/projection/shape.js';
import { asNumber } from '../../src/runtime/values.js';
import { attribute } from '../runtime/attribute.js';
import { define } from '../runtime/define.js';
import { ShapeNode } from './shape-node.js';

/** A pitched roof, with its ridge along the longer side. */
export class IsoRoof extends ShapeNode {
  /** From 0, upright gables, to 1, ends that slope like the sides. */
  @attribute(asNumber({ min: 0, max: 1 }), 0) declare hip: number;

  /** @internal */
  override get shapeKey(): string {
    return String(this.hip);
  }

  /** @internal */
  createShape(): Shape {
    return Shape.roof(this.size, this.hip);
  }
}

define('iso-roof', IsoRoof);

declare global {
  interface HTMLElementTagNameMap {
    'iso-roof': IsoRoof;
  }
}
