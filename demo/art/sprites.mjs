// Renders scenery and cuts it into tiles.
import { Model } from './model.mjs';
import { blank, CELL_HEIGHT, CELL_WIDTH, trim } from './picture.mjs';
import { render } from './render.mjs';

/** Room to the left of and below a tile's cell, for sails, branches and shadows. */
export const PADDING = { left: 40, bottom: 16 };
const SHADOW_ROOM = 190;
const HEADROOM = 250;
const HALF = CELL_WIDTH / 2;

/**
 * One column of a picture. Neighbouring columns overlap by half a cell so that no seam shows at any zoom,
 * but a see-through pixel belongs to only one of them, or shadows would double.
 */
function cutColumn(picture, column, isLast, bottom) {
  const left = column * HALF;
  const cut = blank(picture.width - left, bottom);
  for (let y = 0; y < bottom; y++) {
    for (let x = column === 0 ? 0 : PADDING.left; x < cut.width; x++) {
      const from = (y * picture.width + left + x) * 4;
      const reach = PADDING.left + (picture.data[from + 3] === 255 ? CELL_WIDTH : HALF);
      if (isLast || x < reach) picture.data.copy(cut.data, (y * cut.width + x) * 4, from, from + 4);
    }
  }
  return cut;
}

/**
 * The tiles of a thing `size` cells large, which `build(model, phase)` makes around its centre.
 * Each cell on the two front edges carries the column of the picture above it, so that large buildings
 * sort correctly with whatever walks around them.
 */
export function spriteTiles({ build, size: [columns, rows] = [1, 1], frames = 1 }) {
  const height = HEADROOM + ((columns + rows) * CELL_HEIGHT) / 2 + PADDING.bottom;
  const width = PADDING.left + (columns + rows) * HALF + SHADOW_ROOM;
  const pictures = Array.from({ length: frames }, (_, frame) => {
    const model = new Model();
    model.at({ x: columns / 2, y: rows / 2 }, () => build(model, frame / frames));
    return render(model, { width, height, originX: PADDING.left + rows * HALF, originY: HEADROOM });
  });
  return Array.from({ length: columns + rows - 1 }, (_, column) => {
    const x = Math.min(column, columns - 1);
    const y = rows - 1 - (column - x);
    const bottom = HEADROOM + ((x + y + 2) * CELL_HEIGHT) / 2 + PADDING.bottom;
    const isLast = column === columns + rows - 2;
    return { x, y, frames: trim(pictures.map((picture) => cutColumn(picture, column, isLast, bottom))) };
  });
}
