import type { Point3 } from '../../src/math/vectors.js';
import { Shape } from '../../src/projection/shape.js';
import { asNumber } from '../../src/runtime/values.js';
import { attribute } from '../runtime/attribute.js';
import { define } from '../runtime/define.js';
import { asPoints } from './kinds.js';
import { PointsNode } from './points-node.js';

/** An outline, concave or not, raised into a solid. */
export class IsoExtrusion extends PointsNode {
  /** The outline, such as `0 0, 2 0, 2 1`, in cells from the far corner of its own. */
  @attribute(asPoints(3, 2), null) declare points: readonly Point3[] | null;
  /** In units of height. */
  @attribute(asNumber({ above: 0 }), 1) declare height: number;

  /** @internal */
  override get shapeKey(): string {
    return super.shapeKey + this.height;
  }

  /** @internal */
  shapeThrough(points: readonly Point3[]): Shape {
    return Shape.extrusion(points, this.height);
  }
}

define('iso-extrusion', IsoExtrusion);

declare global {
  interface HTMLElementTagNameMap {
    'iso-extrusion': IsoExtrusion;
  }
}
