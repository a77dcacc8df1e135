import { Shape } from '../../src/projection/shape.js';
import { define } from '../runtime/define.js';
import { ShapeNode } from './shape-node.js';

/** Two pyramids, base to base. */
export class IsoOctahedron extends ShapeNode {
  /** @internal */
  createShape(): Shape {
    return Shape.octahedron(this.size);
  }
}

define('iso-octahedron', IsoOctahedron);

declare global {
  interface HTMLElementTagNameMap {
    'iso-octahedron': IsoOctahedron;
  }
}
