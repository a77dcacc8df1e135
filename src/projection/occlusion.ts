import type { Point3 } from '../math/vectors.js';
import type { Box, DepthItem } from './depth-item.js';
import { dot, EPSILON, point3 } from './vector3.js';

/** Where a box, or the hull in it, starts and ends along a direction. */
function span(item: DepthItem, along: Point3): [number, number] {
  const start = item.minX * along.x + item.minY * along.y + item.minZ * along.z;
  if (item.hull) {
    const distances = item.hull.points.map((point) => dot(point, along));
    return [start + Math.min(...distances), start + Math.max(...distances)];
  }
  const x = (item.maxX - item.minX) * along.x;
  const y = (item.maxY - item.minY) * along.y;
  const z = (item.maxZ - item.minZ) * along.z;
  const middle = start + (x + y + z) / 2;
  const half = (Math.abs(x) + Math.abs(y) + Math.abs(z)) / 2;
  return [middle - half, middle + half];
}

/** Says which of two things covers the other, as seen from one direction. */
export class Occlusion {
  readonly #viewer: Point3;
  // How far each of the two things under comparison would have to move to be clear in front of the other.
  #firstToFront = 0;
  #secondToFront = 0;
  #sideBySide = false;

  constructor(towardViewer: Point3) {
    const clean = (value: number): number => (Math.abs(value) < EPSILON ? 0 : value);
    this.#viewer = point3(clean(towardViewer.x), clean(towardViewer.y), clean(towardViewer.z));
  }

  /** Works out `depth` and `isPillar`. */
  measure(item: DepthItem): void {
    const { x, y } = this.#viewer;
    const width = item.maxX - item.minX;
    const isPlan = !x && !y;
    item.depth = isPlan
      ? item.maxY
      : (Math.sign(x) * (item.minX + item.maxX) + Math.sign(y) * (item.minY + item.maxY)) / 2;
    item.isPillar =
      (item.billboard || !isPlan) &&
      Math.abs(item.maxY - item.minY - width) < EPSILON &&
      Math.abs(item.minZ - item.ground) < EPSILON &&
      // A slab is for standing on, even where the thing on it starts at the same height.
      item.maxZ - item.minZ > width * 0.45;
  }

  /**
   * Positive when `a` covers `b`, negative when `b` covers `a`, and 0 when neither does. Things that intersect are
   * taken to be parted the shortest way: a door sunk into a wall is in front of it, a house sunk into a lawn on top.
   */
  compare(a: DepthItem, b: DepthItem): number {
    const { x, y, z } = this.#viewer;
    const hasPicture = a.billboard || b.billboard;
    if (!hasPicture && !this.#outlinesOverlap(a, b)) return 0;
    this.#firstToFront = this.#secondToFront = Infinity;
    this.#sideBySide = false;
    this.#tryAxis(x, a.maxX - b.minX, b.maxX - a.minX);
    this.#tryAxis(y, a.maxY - b.minY, b.maxY - a.minY);
    this.#tryAxis(z, a.maxZ - b.minZ, b.maxZ - a.minZ);
    if (this.#firstToFront > EPSILON && this.#secondToFront > EPSILON) {
      this.#tryFaces(a, a, b);
      this.#tryFaces(b, a, b);
    }
    if (this.#sideBySide) return 0;
    const lead = this.#secondToFront - this.#firstToFront;
    const longer = Math.max(this.#firstToFront, this.#secondToFront);
    // Each is clear in front of the other along some axis, so no ray meets both; or both are flat, in one plane.
    if (longer < EPSILON) return Math.abs(lead) < EPSILON && this.#shareAPlane(a, b) ? a.compareTie(b) : 0;
    return Math.abs(lead) < EPSILON ? a.compareTie(b) : lead;
  }

  /** Notes the overlap along one axis: by how much `a` reaches past the start of `b`, and `b` past that of `a`. */
  #tryAxis(toViewer: number, aPastB: number, bPastA: number): void {
    if (Math.abs(toViewer) < EPSILON) {
      this.#sideBySide ||= Math.min(aPastB, bPastA) < -EPSILON;
    } else {
      this.#firstToFront = Math.min(this.#firstToFront, toViewer > 0 ? bPastA : aPastB);
      this.#secondToFront = Math.min(this.#secondToFront, toViewer > 0 ? aPastB : bPastA);
    }
  }

  #tryFaces({ hull }: DepthItem, a: DepthItem, b: DepthItem): void {
    if (!hull) return;
    for (const normal of hull.normals) {
      const [startA, endA] = span(a, normal);
      const [startB, endB] = span(b, normal);
      this.#tryAxis(dot(normal, this.#viewer), endA - startB, endB - startA);
    }
  }

  #shareAPlane(a: DepthItem, b: DepthItem): boolean {
    const axes = [point3(1, 0, 0), point3(0, 1, 0), point3(0, 0, 1), ...(a.hull?.normals ?? [])];
    return axes.some((axis) => {
      const ends = [...span(a, axis), ...span(b, axis)];
      return Math.max(...ends) - Math.min(...ends) < EPSILON;
    });
  }

  /** A box's outline is a hexagon, whose three pairs of sides each come from one world axis. */
  #outlinesOverlap(a: Box, b: Box): boolean {
    const { x, y, z } = this.#viewer;
    // Twice the distance between the centres, and twice the sum of the half sizes.
    const dx = a.minX + a.maxX - b.minX - b.maxX;
    const dy = a.minY + a.maxY - b.minY - b.maxY;
    const dz = a.minZ + a.maxZ - b.minZ - b.maxZ;
    const sizeX = a.maxX - a.minX + b.maxX - b.minX;
    const sizeY = a.maxY - a.minY + b.maxY - b.minY;
    const sizeZ = a.maxZ - a.minZ + b.maxZ - b.minZ;
    return (
      overlapsAcross(dx, dy, sizeX, sizeY, x, y) &&
      overlapsAcross(dy, dz, sizeY, sizeZ, y, z) &&
      overlapsAcross(dz, dx, sizeZ, sizeX, z, x)
    );
  }
}

/** Within the plane of two axes, whether two boxes overlap when seen along (`viewU`, `viewV`). */
function overlapsAcross(du: number, dv: number, sizeU: number, sizeV: number, viewU: number, viewV: number): boolean {
  const reach = sizeU * Math.abs(viewV) + sizeV * Math.abs(viewU);
  return reach === 0 || Math.abs(du * viewV - dv * viewU) < reach - EPSILON;
}
