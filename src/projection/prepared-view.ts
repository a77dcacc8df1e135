import { boundsOf, growRect, rectsOverlap } from '../math/rect.js';
import type { View } from '../render/pass.js';
import type { PreparedScene, RenderCommand } from './scene-projector.js';

/** Takes commands from map pixels to those of a view, and leaves out what lies outside it. */
export function preparedView(commands: readonly RenderCommand[], view: View): PreparedScene {
  const { scale, offsetX, offsetY, pixelRatio } = view;
  const picture = { x: 0, y: 0, width: view.width / pixelRatio, height: view.height / pixelRatio };
  const moved = commands.map((command) => ({
    ...command,
    ...(command.lineWidth && { lineWidth: (command.lineWidth * scale) / pixelRatio }),
    points: command.points.map(({ x, y }) => ({
      x: (x * scale + offsetX) / pixelRatio,
      y: (y * scale + offsetY) / pixelRatio,
    })),
  }));
  return {
    width: picture.width,
    height: picture.height,
    commands: moved.filter(({ points, lineWidth = 0 }) => rectsOverlap(growRect(boundsOf(points), lineWidth), picture)),
  };
}
