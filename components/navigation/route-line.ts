import { wrapShifts } from '../../src/grid/walk-cells.js';
import type { Point } from '../../src/math/vectors.js';
import { useMapPixels, type Frame } from '../../src/render/pass.js';
import type { Space } from '../../src/render/space.js';

/** Runs `draw` in map pixels, once for each copy of a round world that the frame shows. */
export function onEachCopy(frame: Frame, { map }: Space, draw: () => void): void {
  for (const { x, y } of map ? wrapShifts(map, frame.area) : [{ x: 0, y: 0 }]) {
    useMapPixels(frame);
    frame.context.translate(x, y);
    draw();
  }
}

/** A line through map pixels, with each corner rounded from halfway along its shorter side. */
export function roundedLine(points: readonly Point[]): Path2D {
  const line = new Path2D();
  points.forEach((corner, index) => {
    const sides = [points[index - 1], points[index + 1]];
    if (!sides[0] || !sides[1]) return line.lineTo(corner.x, corner.y);
    const lengths = sides.map(({ x, y }) => Math.hypot(x - corner.x, y - corner.y));
    const [before, after] = sides.map(({ x, y }, side) => {
      const share = Math.min(...lengths) / 2 / (lengths[side] || 1);
      return { x: corner.x + (x - corner.x) * share, y: corner.y + (y - corner.y) * share };
    });
    line.lineTo(before.x, before.y);
    line.quadraticCurveTo(corner.x, corner.y, after.x, after.y);
  });
  return line;
}

/** Strokes a line with a white casing, a ring at its start and a dot at its end. `width` is in map pixels. */
export function strokeRoute(
  context: CanvasRenderingContext2D,
  line: Path2D,
  points: readonly Point[],
  color: string,
  width: number,
): void {
  const stroke = (style: string, factor: number): void => {
    context.strokeStyle = style;
    context.lineWidth = width * factor;
    context.stroke(line);
  };
  const dot = ({ x, y }: Point, style: string, factor: number): void => {
    context.fillStyle = style;
    context.beginPath();
    context.arc(x, y, width * factor, 0, 2 * Math.PI);
    context.fill();
  };
  context.lineCap = context.lineJoin = 'round';
  stroke('#0003', 2.1);
  stroke('#fff', 1.7);
  stroke(color, 1);
  for (const end of [points[0], points.at(-1)!]) {
    dot(end, '#fff', 1.6);
    dot(end, color, 1.25);
  }
  dot(points[0], '#fff', 0.65);
}
