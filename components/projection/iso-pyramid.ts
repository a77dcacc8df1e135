import { Shape } from '../../src/projection/shape.js';
import { define } from '../runtime/define.js';
import { ShapeNode } from './shape-node.js';

/** A pyramid on a rectangular base. */
export class IsoPyramid extends ShapeNode {
  /** @internal */
  createShape(): Shape {
    return Shape.pyramid(this.size);
  }
}

define('iso-pyramid', IsoPyramid);

declare global {
  interface HTMLElementTagNameMap {
    'iso-pyramid': IsoPyramid;
  }
}
