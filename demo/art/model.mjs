// Meshes in cells: x runs down-right, y down-left and z up.

export const subtract = (a, b) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
export const unit = (vector) => vector.map((value) => value / (Math.hypot(...vector) || 1));

/** Two unit vectors at right angles to `direction` and to each other. */
export function perpendiculars(direction) {
  const first = unit(cross(direction, Math.abs(unit(direction)[2]) > 0.99 ? [1, 0, 0] : [0, 0, 1]));
  return [first, unit(cross(direction, first))];
}

export class Model {
  triangles = [];
  #place = (point) => point;

  /** Runs `build` in a frame moved to x, y, z, turned by `turn` degrees about z and scaled. */
  at({ x = 0, y = 0, z = 0, turn = 0, scale = 1 }, build) {
    const outer = this.#place;
    const [cos, sin] = [Math.cos, Math.sin].map((ratio) => ratio((turn * Math.PI) / 180) * scale);
    this.#place = ([a, b, c]) => outer([x + a * cos - b * sin, y + a * sin + b * cos, z + c * scale]);
    build();
    this.#place = outer;
  }

  /** A flat convex face, seen from both sides. */
  face(points, material) {
    const [first, ...rest] = points.map(this.#place);
    for (let i = 1; i < rest.length; i++) this.triangles.push({ corners: [first, rest[i - 1], rest[i]], material });
  }

  /** A skin over rings with the same number of points, closed at both ends. `material` may list one per band. */
  loft(rings, material, top) {
    const ofBand = (band) => (Array.isArray(material[0]) ? material[band % material.length] : material);
    rings.slice(1).forEach((upper, band) => {
      const lower = rings[band];
      upper.forEach((point, i) => {
        const next = (i + 1) % upper.length;
        this.face([lower[i], lower[next], upper[next], point], ofBand(band));
      });
    });
    this.face(rings[0], ofBand(0));
    this.face(rings.at(-1), top ?? ofBand(rings.length - 2));
  }

  /** A box standing on its base's centre. */
  box([x, y, z], [width, depth, height], material, top) {
    this.loft([rectangle(x, y, z, width, depth), rectangle(x, y, z + height, width, depth)], material, top);
  }

  /** A solid of revolution from a profile of [radius, height] pairs. */
  lathe([x, y, z], profile, material, sides = 20) {
    const ring = ([radius, height]) =>
      Array.from({ length: sides }, (_, i) => {
        const angle = ((i + 0.5) / sides) * 2 * Math.PI;
        return [x + radius * Math.cos(angle), y + radius * Math.sin(angle), z + height];
      });
    this.loft(profile.map(ring), material);
  }

  /** An upright cylinder, or a cone when `topRadius` differs. */
  post(base, radius, height, material, { topRadius = radius, sides = 12 } = {}) {
    this.lathe(
      base,
      [
        [radius, 0],
        [topRadius, height],
      ],
      material,
      sides,
    );
  }

  dome(base, radius, material) {
    const angles = Array.from({ length: 9 }, (_, step) => (step * Math.PI) / 16);
    this.lathe(
      base,
      angles.map((angle) => [radius * Math.cos(angle), radius * 1.15 * Math.sin(angle)]),
      material,
    );
  }

  /** A faceted ball; `lumps` gives numbers in 0..1 that roughen it. */
  ball(centre, radius, material, lumps = () => 0.5) {
    const rings = Array.from({ length: 7 }, (_, band) => {
      const latitude = ((band + 0.3) / 6.6 - 0.5) * Math.PI;
      return Array.from({ length: 9 }, (_, i) => {
        const angle = ((i + band / 2) / 9) * 2 * Math.PI;
        const reach = radius * (0.92 + lumps() * 0.16);
        const level = Math.cos(latitude);
        const outward = [level * Math.cos(angle), level * Math.sin(angle), Math.sin(latitude) * 1.12];
        return centre.map((value, axis) => value + outward[axis] * reach);
      });
    });
    this.loft(rings, material);
  }

  /** A rod between two points. */
  beam(from, to, radius, material, sides = 6) {
    const [u, v] = perpendiculars(subtract(to, from));
    const ring = (end) =>
      Array.from({ length: sides }, (_, i) => {
        const angle = (i / sides) * 2 * Math.PI;
        return end.map((value, axis) => value + radius * (u[axis] * Math.cos(angle) + v[axis] * Math.sin(angle)));
      });
    this.loft([ring(from), ring(to)], material);
  }

  /** An outline of [x, z] points, drawn out from `back` to `front` along y. */
  extrude(outline, back, front, material) {
    this.loft(
      [back, front].map((y) => outline.map(([x, z]) => [x, y, z])),
      material,
    );
  }
}

export function rectangle(x, y, z, width, depth) {
  return [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([i, j]) => [x + (i * width) / 2, y + (j * depth) / 2, z]);
}
