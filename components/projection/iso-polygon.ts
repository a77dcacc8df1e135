import type { Point3 } from '../../src/math/vectors.js';
import { Shape } from '../../src/projection/shape.js';
import { attribute } from '../runtime/attribute.js';
import { define } from '../runtime/define.js';
import { asPoints } from './kinds.js';
import { PointsNode } from './points-node.js';

/** A flat polygon in space, seen from both sides. */
export class IsoPolygon extends PointsNode {
  /** The corners, such as `0 0 0, 2 0 0, 2 0 1`, from the far corner of its cell. */
  @attribute(asPoints(3, 3), null) declare points: readonly Point3[] | null;

  /** @internal */
  shapeThrough(points: readonly Point3[]): Shape {
    return Shape.polygon(points);
  }
}

define('iso-polygon', IsoPolygon);

declare global {
  interface HTMLElementTagNameMap {
    'iso-polygon': IsoPolygon;
  }
}
