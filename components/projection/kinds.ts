import { parseColor, type Rgba } from '../../src/math/color.js';
import type { Point3 } from '../../src/math/vectors.js';
import { toPoint3, type PointLike } from '../../src/projection/shape.js';
import { isFinitePoint } from '../../src/projection/vector3.js';
import { asNumbers, type Kind } from '../../src/runtime/values.js';

/** Far past any map, and small enough that sizes times scales stay finite. */
const LARGEST_SIZE = 1e9;
const MOST_POINTS = 1000;

const asSides = asNumbers({ above: 0, max: LARGEST_SIZE, lengths: [1, 2, 3] });
const asCoordinates = asNumbers();

/** One number makes a cube; with two, the height is 1. */
export const asSize: Kind<readonly number[]> = {
  expected: 'up to three numbers above 0, such as "2 1 0.5"',
  parse(input) {
    const sides = asSides.parse(input);
    return sides && (sides.length === 1 ? [sides[0], sides[0], sides[0]] : [sides[0], sides[1], sides[2] ?? 1]);
  },
};

/** Reads "0 0, 2 0", SVG's "0,0 2,0", and bare numbers taken `dimensions` at a time. */
function groupNumbers(text: string, dimensions: number): (readonly number[])[] | undefined {
  for (const separator of [/[;\n]/, /,/, /\s+/]) {
    const groups = text
      .split(separator)
      .filter((group) => group.trim())
      .map((group) => asCoordinates.parse(group) ?? []);
    if (groups.every(({ length }) => length === 2 || length === 3)) return groups;
  }
  const numbers = asCoordinates.parse(text);
  if (!numbers || numbers.length % dimensions) return undefined;
  return Array.from({ length: numbers.length / dimensions }, (_, i) =>
    numbers.slice(i * dimensions, (i + 1) * dimensions),
  );
}

export function asPoints(least: number, dimensions: 2 | 3): Kind<readonly Point3[]> {
  const example = dimensions === 2 ? '0 0, 2 0, 2 1' : '0 0 0, 2 0 0, 2 0 1';
  return {
    expected: `${least} to ${MOST_POINTS} points, such as "${example}"`,
    parse(input) {
      const list: unknown = typeof input === 'string' ? groupNumbers(input, dimensions) : input;
      if (!Array.isArray(list) || list.length < least || list.length > MOST_POINTS) return undefined;
      if (!list.every((point) => Array.isArray(point) || (typeof point === 'object' && point && 'x' in point))) {
        return undefined;
      }
      const points = (list as PointLike[]).map((point) => toPoint3(point));
      return points.every(isFinitePoint) ? points : undefined;
    },
  };
}

/** A CSS colour's channels. `currentcolor` and `var(--x)` are read from the element's present style. */
export function resolveColor(element: HTMLElement, color: string): Rgba | undefined {
  if (!/currentcolor|var\(|light-dark\(/i.test(color)) return parseColor(color);
  const { style } = element;
  const own = style.outlineColor;
  style.outlineColor = color;
  const computed = getComputedStyle(element).outlineColor;
  style.outlineColor = own;
  if (!element.getAttribute('style')) element.removeAttribute('style');
  return parseColor(computed);
}
