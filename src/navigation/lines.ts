import type { Point3 } from '../math/vectors.js';

/** Called for each point after the first. Returning false ends the walk. */
type Visitor = (x: number, y: number, z: number) => boolean;

/**
 * Visits the unit cubes whose inside is crossed on the way from the origin's centre to that of (dx, dy, dz).
 * Equal fractions round to equal doubles, so a corner is met exactly and both directions agree.
 * @returns whether the walk reached its end.
 */
export function walkCubes(dx: number, dy: number, dz: number, visit: Visitor): boolean {
  const nextFace = (done: number, total: number): number => (Math.abs(done) + 0.5) / Math.abs(total);
  for (let x = 0, y = 0, z = 0; ;) {
    const faceX = nextFace(x, dx);
    const faceY = nextFace(y, dy);
    const faceZ = nextFace(z, dz);
    const first = Math.min(faceX, faceY, faceZ);
    if (!(first < 1)) return true;
    if (faceX === first) x += Math.sign(dx);
    if (faceY === first) y += Math.sign(dy);
    if (faceZ === first) z += Math.sign(dz);
    if (!visit(x, y, z)) return false;
  }
}

/** Visits one hexagon for each step to the axial point (dx, dy). Where the line runs along an edge, `side` picks. */
export function walkHexagons(dx: number, dy: number, side: 1 | -1, visit: Visitor): boolean {
  const steps = Math.max(Math.abs(dx), Math.abs(dy), Math.abs(dx + dy));
  const nudge = side * 1e-7;
  for (let step = 1; step <= steps; step++) {
    const exactX = (dx * step) / steps + nudge;
    const exactY = (dy * step) / steps + 2 * nudge;
    const x = Math.round(exactX);
    const y = Math.round(exactY);
    // Rounding finds the nearest point of a rhombus grid; its acute corners belong to the next hexagon.
    const restX = exactX - x;
    const restY = exactY - y;
    const alongX = Math.abs(restX) >= Math.abs(restY);
    const fix = Math.round(alongX ? restX + restY / 2 : restY + restX / 2);
    if (!visit(x + (alongX ? fix : 0), y + (alongX ? 0 : fix), 0)) return false;
  }
  return true;
}

/** The voxels on the line between two, both included. Touching an edge or corner does not count. */
export function voxelLine(from: Point3, to: Point3): Point3[] {
  const voxels = [{ x: from.x, y: from.y, z: from.z }];
  walkCubes(
    to.x - from.x,
    to.y - from.y,
    to.z - from.z,
    (x, y, z) => voxels.push({ x: from.x + x, y: from.y + y, z: from.z + z }) > 0,
  );
  return voxels;
}
