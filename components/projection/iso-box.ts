import { Shape } from '../../src/projection/shape.js';
import { define } from '../runtime/define.js';
import { ShapeNode } from './shape-node.js';

/** A lit box. */
export class IsoBox extends ShapeNode {
  /** @internal */
  createShape(): Shape {
    return Shape.box(this.size);
  }
}

define('iso-box', IsoBox);

declare global {
  interface HTMLElementTagNameMap {
    'iso-box': IsoBox;
  }
}
