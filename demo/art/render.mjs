// Turns a model into a sprite, with a depth buffer for what is seen and one more for each direction of light.
import { cross, dot, perpendiculars, subtract, unit } from './model.mjs';
import { CELL_HEIGHT, CELL_WIDTH, paint } from './picture.mjs';

const SAMPLES = 3;
const SHADOW_PIXELS_PER_CELL = 110;
const SHADOW_COLOR = [24, 56, 84];
const SUNLIGHT = [0.44, 0.39, 0.27];
const SKYLIGHT = [0.77, 0.79, 0.87];

const spiral = (count, make) => Array.from({ length: count }, (_, i) => make((i + 0.5) / count, i * 2.39996));
// A wide sun gives soft shadows; the sky's directions darken corners and the ground near walls.
const SUN = spiral(8, (t, angle) => unit([-0.5 + 0.09 * t * Math.cos(angle), 0.62 + 0.09 * t * Math.sin(angle), 1]));
const SKY = spiral(20, (t, angle) => {
  const spread = Math.sqrt(t * 0.9);
  return [spread * Math.cos(angle), spread * Math.sin(angle), Math.sqrt(1 - spread ** 2)];
});

/** The nearest triangle at each pixel. `project` gives a point's column, row and nearness. */
function rasterize(triangles, project, width, height) {
  const nearness = new Float32Array(width * height).fill(-Infinity);
  const owner = new Int32Array(width * height).fill(-1);
  triangles.forEach(({ corners }, index) => {
    const [[ax, ay, az], [bx, by, bz], [cx, cy, cz]] = corners.map(project);
    const area = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
    if (Math.abs(area) < 1e-6) return;
    const [left, right] = [Math.max(0, Math.floor(Math.min(ax, bx, cx))), Math.min(width, Math.max(ax, bx, cx))];
    const [top, bottom] = [Math.max(0, Math.floor(Math.min(ay, by, cy))), Math.min(height, Math.max(ay, by, cy))];
    for (let y = top; y < bottom; y++) {
      for (let x = left; x < right; x++) {
        const b = ((x + 0.5 - ax) * (cy - ay) - (y + 0.5 - ay) * (cx - ax)) / area;
        const c = ((bx - ax) * (y + 0.5 - ay) - (by - ay) * (x + 0.5 - ax)) / area;
        const z = az + b * (bz - az) + c * (cz - az);
        if (b < -1e-9 || c < -1e-9 || b + c > 1 + 1e-9 || z <= nearness[y * width + x]) continue;
        nearness[y * width + x] = z;
        owner[y * width + x] = index;
      }
    }
  });
  return { nearness, owner };
}

/** Light from one direction, and a test of whether it reaches a point. */
function castLight(triangles, direction) {
  const axes = perpendiculars(direction).map((axis) => axis.map((value) => value * SHADOW_PIXELS_PER_CELL));
  const [[left, width], [top, height]] = axes.map((axis) => {
    const spots = triangles.flatMap(({ corners }) => corners.map((corner) => dot(corner, axis)));
    const least = spots.reduce((a, b) => Math.min(a, b));
    return [least, Math.ceil(spots.reduce((a, b) => Math.max(a, b)) - least)];
  });
  const project = (point) => [dot(point, axes[0]) - left, dot(point, axes[1]) - top, dot(point, direction)];
  const { nearness } = rasterize(triangles, project, width, height);
  return {
    direction,
    reaches(point) {
      const x = Math.floor(dot(point, axes[0]) - left);
      const y = Math.floor(dot(point, axes[1]) - top);
      return x < 0 || y < 0 || x >= width || y >= height || nearness[y * width + x] < dot(point, direction) + 0.008;
    },
  };
}

/** Of the lights that a surface faces: their mean strength on it, and the share of that which is not blocked. */
function exposure(lights, point, normal) {
  let [facing, arriving] = [0, 0];
  for (const light of lights) {
    const strength = dot(normal, light.direction);
    if (strength <= 0) continue;
    facing += strength;
    if (light.reaches(point)) arriving += strength;
  }
  return { strength: facing / lights.length, open: facing ? arriving / facing : 1 };
}

function normalTowardsViewer([a, b, c]) {
  const normal = unit(cross(subtract(b, a), subtract(c, a)));
  return dot(normal, [1, 1, 1]) < 0 ? normal.map((value) => -value) : normal;
}

/** Draws `model` and its shadow on the ground, with the model's origin at `originX`, `originY` of the picture. */
export function render({ triangles }, { width, height, originX, originY }) {
  const project = ([x, y, z]) => [
    (originX + ((x - y) * CELL_WIDTH) / 2) * SAMPLES,
    (originY + ((x + y) / 2 - z) * CELL_HEIGHT) * SAMPLES,
    x + y + z,
  ];
  const { nearness, owner } = rasterize(triangles, project, width * SAMPLES, height * SAMPLES);
  const [sun, sky] = [SUN, SKY].map((directions) => directions.map((direction) => castLight(triangles, direction)));
  const normals = triangles.map(({ corners }) => normalTowardsViewer(corners));

  function surface(point, index) {
    const { material } = triangles[index];
    const normal = normals[index];
    const lifted = point.map((value, axis) => value + normal[axis] * 0.014);
    const direct = exposure(sun, lifted, normal);
    const sunlit = Math.sqrt(direct.strength) * direct.open;
    const skylit = (0.62 + 0.38 * exposure(sky, lifted, normal).open) * (0.96 + 0.04 * normal[2]);
    const color = typeof material === 'function' ? material(point, normal) : material;
    return color.map((value, channel) => value * (SUNLIGHT[channel] * sunlit * 0.85 + SKYLIGHT[channel] * skylit));
  }

  function groundShadow(point) {
    const hiddenSky = Math.max(0, 0.85 - exposure(sky, point, [0, 0, 1]).open);
    return 0.27 * (1 - exposure(sun, point, [0, 0, 1]).open) + 0.34 * hiddenSky;
  }

  const shadows = new Float32Array(width * height).fill(-1);
  return paint(width, height, SAMPLES, (px, py) => {
    const sample = Math.floor(py * SAMPLES) * width * SAMPLES + Math.floor(px * SAMPLES);
    const across = (px - originX) / CELL_WIDTH;
    const down = (py - originY) / CELL_HEIGHT;
    const z = (nearness[sample] - 2 * down) / 3;
    if (z > 0) return surface([down + z + across, down + z - across, z], owner[sample]);
    const pixel = Math.floor(py) * width + Math.floor(px);
    if (shadows[pixel] < 0) {
      const fadeAtEdge = Math.min(1, Math.min(px, width - px, height - py) / 8);
      shadows[pixel] = groundShadow([down + across, down - across, 0]) * fadeAtEdge;
    }
    return shadows[pixel] > 0 ? [...SHADOW_COLOR, shadows[pixel]] : undefined;
  });
}
