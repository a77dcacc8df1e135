import type { Point, Point3 } from '../../src/math/vectors.js';
import type { Shape } from '../../src/projection/shape.js';
import { ShapeNode } from './shape-node.js';

/** A shape given by points, measured from the far corner of its cell. `size` stretches them. */
export abstract class PointsNode extends ShapeNode {
  abstract points: readonly Point3[] | null;

  /** @internal */
  abstract shapeThrough(points: readonly Point3[]): Shape;

  /** @internal */
  override get shapeKey(): string {
    return JSON.stringify(this.points);
  }

  /** @internal */
  createShape(): Shape | null {
    const [x, y, z] = this.size;
    return this.points && this.shapeThrough(this.points).scale(x, y, z);
  }

  /** @internal */
  override measureExtent(): Point {
    const reach = (axis: 'x' | 'y'): number => Math.max(0, ...(this.points ?? []).map((point) => point[axis])) || 1;
    return { x: reach('x') * this.size[0], y: reach('y') * this.size[1] };
  }

  override getRuntimeIssues(): string[] {
    // A bad value has had its own warning.
    return this.points || this.hasAttribute('points')
      ? []
      : ['has no points, so it draws nothing. Give it points="…".'];
  }
}
