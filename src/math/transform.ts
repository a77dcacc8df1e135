import type { Point, Point3 } from './vectors.js';

const QUARTER_TURN_SINES = [0, 1, 0, -1];

/** Exact at quarter turns, so that turned cells stay whole numbers. */
function sineOf(degrees: number): number {
  return degrees % 90 === 0 ? QUARTER_TURN_SINES[(degrees / 90) & 3] : Math.sin((degrees * Math.PI) / 180);
}

/**
 * An upright affine transform: `x' = a·x + c·y + x`, `y' = b·x + d·y + y`, `z' = scaleZ·z + z`.
 * Methods write in place, since nodes update theirs every frame.
 */
export class Transform {
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  scaleZ = 1;
  x = 0;
  y = 0;
  z = 0;

  /** Flips, scales and turns (degrees clockwise) about `pivot`, then moves by `position`. */
  compose(position: Point3, rotation: number, scale: number, flipX: boolean, flipY: boolean, pivot: Point): this {
    const sine = sineOf(rotation);
    const cosine = sineOf(rotation + 90);
    const scaleX = flipX ? -scale : scale;
    const scaleY = flipY ? -scale : scale;
    this.a = cosine * scaleX;
    this.b = sine * scaleX;
    this.c = -sine * scaleY;
    this.d = cosine * scaleY;
    this.scaleZ = scale;
    this.x = position.x + (pivot.x - this.a * pivot.x - this.c * pivot.y);
    this.y = position.y + (pivot.y - this.b * pivot.x - this.d * pivot.y);
    this.z = position.z;
    return this;
  }

  copy(other: Transform): this {
    this.a = other.a;
    this.b = other.b;
    this.c = other.c;
    this.d = other.d;
    this.scaleZ = other.scaleZ;
    this.x = other.x;
    this.y = other.y;
    this.z = other.z;
    return this;
  }

  /** Becomes this transform followed by `outer`. */
  within(outer: Transform): this {
    const { a, b, c, d, x, y } = this;
    this.a = outer.a * a + outer.c * b;
    this.b = outer.b * a + outer.d * b;
    this.c = outer.a * c + outer.c * d;
    this.d = outer.b * c + outer.d * d;
    this.x = outer.a * x + outer.c * y + outer.x;
    this.y = outer.b * x + outer.d * y + outer.y;
    this.z = outer.scaleZ * this.z + outer.z;
    this.scaleZ *= outer.scaleZ;
    return this;
  }

  apply(x: number, y: number, z = 0, out: Point3 = { x: 0, y: 0, z: 0 }): Point3 {
    out.x = this.a * x + this.c * y + this.x;
    out.y = this.b * x + this.d * y + this.y;
    out.z = this.scaleZ * z + this.z;
    return out;
  }

  applyInverse(x: number, y: number, z = 0): Point3 {
    const determinant = this.a * this.d - this.b * this.c;
    const dx = x - this.x;
    const dy = y - this.y;
    // Adding zero turns −0 into 0.
    return {
      x: (dx * this.d - dy * this.c) / determinant + 0,
      y: (dy * this.a - dx * this.b) / determinant + 0,
      z: (z - this.z) / this.scaleZ + 0,
    };
  }
}
