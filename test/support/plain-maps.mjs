// Tiles of one colour, for the checks that drive whole pages from Node.
import { PNG } from 'pngjs';

export function picture(color, width = 32, height = 32) {
  const png = new PNG({ width, height });
  png.data.fill(Buffer.from([...color, 255]));
  return PNG.sync.write(png);
}

/** A tileset of one tile. */
export const tileset = (image, width = 32, height = 32) => `<?xml version="1.0" encoding="UTF-8"?>
<tileset name="tiles" tilewidth="${width}" tileheight="${height}" tilecount="1" columns="1">
 <image source="${image}" width="${width}" height="${height}"/>
</tileset>`;

/** What the window shows at the centre of a cell of the page's first scene. */
export async function colorAtCell(page, x, y) {
  const point = await page.$eval('iso-scene', (scene, cell) => scene.cellToClient(cell), { x, y });
  const { width, data } = PNG.sync.read(Buffer.from(await page.screenshot()));
  const start = (Math.round(point.y) * width + Math.round(point.x)) * 4;
  return [...data.subarray(start, start + 3)];
}
