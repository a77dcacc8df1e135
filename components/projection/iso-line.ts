import type { Point3 } from '../../src/math/vectors.js';
import { Shape } from '../../src/projection/shape.js';
import { attribute } from '../runtime/attribute.js';
import { define } from '../runtime/define.js';
import { asPoints } from './kinds.js';
import { PointsNode } from './points-node.js';

/** A line through points in space. `stroke-width` sets its width. */
export class IsoLine extends PointsNode {
  /** The points, such as `0 0 0, 2 0 1`, from the far corner of its cell. */
  @attribute(asPoints(2, 3), null) declare points: readonly Point3[] | null;

  /** @internal */
  shapeThrough(points: readonly Point3[]): Shape {
    return Shape.line(points);
  }
}

define('iso-line', IsoLine);

declare global {
  interface HTMLElementTagNameMap {
    'iso-line': IsoLine;
  }
}
