import { project, type Basis } from '../math/basis.js';
import { formatColor, type Rgba } from '../math/color.js';
import { distanceToOutline, polygonContains } from '../math/polygon.js';
import { boundsOf, growRect, type Rect } from '../math/rect.js';
import type { Point, Point3 } from '../math/vectors.js';
import { boxAround, type Box, type Hull } from './depth-item.js';
import { shade, type Light } from './light.js';
import type { Face, Part, Shape } from './shape.js';
import { dot, EPSILON, normalize, normalOf, point3, towardViewer } from './vector3.js';

/** One filled polygon or one stroked line, in pixels. */
export interface Mark {
  points: Point[];
  /** A CSS colour, already lit. */
  color: string;
  /** Makes it an open line of this width. */
  lineWidth?: number;
}

export interface Paint {
  color: Rgba;
  /** Outlines the faces. */
  stroke?: Rgba;
  /** In pixels: the width of the outlines, or of a line. */
  strokeWidth: number;
}

/** One convex part of a shape, culled, lit and projected. */
export interface Figure {
  readonly part: Part;
  readonly marks: Mark[];
  readonly bounds: Rect;
  readonly box: Box;
  readonly hull: Hull | undefined;
}

/** The distance in pixels from a point to a mark; 0 on it. */
export function distanceToMark({ points, lineWidth }: Mark, point: Point): number {
  if (lineWidth) return Math.max(0, distanceToOutline(points, point, false) - lineWidth / 2);
  return polygonContains(points, point) ? 0 : distanceToOutline(points, point);
}

/** Whether a mark hides what is below it. Only those can be outlined in their own colour, which closes hairline gaps. */
export function isOpaque({ color }: Mark): boolean {
  return color.length !== 9;
}

/** Points out of a solid, whichever way its faces are wound; a lone polygon faces the viewer. */
function outwardNormal({ points }: Face, corners: readonly Point3[], viewer: Point3): Point3 {
  const normal = normalOf(points);
  const level = dot(points[0], normal);
  const bulk = corners.reduce((sum, corner) => sum + dot(corner, normal) - level, 0);
  const isInward = corners.length > points.length ? bulk > 0 : dot(normal, viewer) < 0;
  return isInward ? normalize(normal, -1) : normal;
}

function hullOf(corners: Point3[], box: Box, normals: Point3[]): Hull | undefined {
  const slanted = normals.filter(({ x, y, z }) => Math.abs(x) + Math.abs(y) + Math.abs(z) > 1 + EPSILON);
  if (!slanted.length) return undefined;
  return { points: corners.map(({ x, y, z }) => point3(x - box.minX, y - box.minY, z - box.minZ)), normals: slanted };
}

/** The upright plane through an edge. */
function upright(a: Point3, b: Point3): Point3 {
  return normalize(point3(a.y - b.y, b.x - a.x, 0));
}

/** Turns a shape into what is seen of it through a projection. The engine and scenes both draw these. */
export function figuresOf(shape: Shape, paint: Paint, basis: Basis, light: Light): Figure[] {
  const viewer = towardViewer(basis);
  const { color, stroke, strokeWidth } = paint;
  const toPixel = ({ x, y, z }: Point3): Point => project(basis, x, y, z);
  const line = (points: Point[], ink: Rgba): Mark => ({ points, color: formatColor(ink), lineWidth: strokeWidth });

  return shape.parts.map((part) => {
    const corners = part.flatMap((face) => face.points);
    const normals = part.map((face) => outwardNormal(face, corners, viewer));
    const marks: Mark[] = [];
    const outlines: Point[][] = [];
    part.forEach(({ points, seams }, i) => {
      if (points.length === 2) marks.push(line(points.map(toPixel), stroke ?? color));
      else if (dot(normals[i], viewer) > EPSILON) {
        const pixels = points.map(toPixel);
        marks.push({ points: pixels, color: shade(color, normals[i], light) });
        if (!stroke) return;
        if (!seams) outlines.push([...pixels, pixels[0]]);
        seams?.forEach((isSeam, edge) => {
          const ends = [edge, (edge + 1) % points.length];
          // A seam still shows where the surface turns away, as at the sides of a cylinder.
          const isRim = (face: Face, k: number): boolean =>
            dot(normals[k], viewer) <= EPSILON && ends.every((end) => hasCorner(face, points[end]));
          if (!isSeam || part.some(isRim)) outlines.push(ends.map((end) => pixels[end]));
        });
      } else if (part.length === 1 && (stroke || !viewer.x)) {
        // A lone polygon seen edge on, such as a wall in a plan, is a line.
        outlines.push(points.map(toPixel));
      }
    });
    for (const outline of outlines) marks.push(line(outline, stroke ?? color));
    // The cut sides of an extrusion have no face, but they bound the part like the others.
    const { points: lid, seams: cuts } = part.at(-1)!;
    if (cuts || lid.length === 2) normals.push(...lid.map((point, i) => upright(point, lid.at(i - 1)!)));
    const box = boxAround(corners);
    const bounds = growRect(
      boundsOf(corners.map(toPixel)),
      stroke || lid.length === 2 || outlines.length ? strokeWidth / 2 : 0,
    );
    return { part, marks, bounds, box, hull: hullOf(corners, box, normals) };
  });
}

function hasCorner(face: Face, { x, y, z }: Point3): boolean {
  return face.points.some((point) => point.x === x && point.y === y && point.z === z);
}
