import { Shape } from '../../src/projection/shape.js';
import { define } from '../runtime/define.js';
import { ShapeNode } from './shape-node.js';

/** A slope that rises towards smaller y. Turn it with `rotation`. */
export class IsoRamp extends ShapeNode {
  /** @internal */
  createShape(): Shape {
    return Shape.ramp(this.size);
  }
}

define('iso-ramp', IsoRamp);

declare global {
  interface HTMLElementTagNameMap {
    'iso-ramp': IsoRamp;
  }
}
