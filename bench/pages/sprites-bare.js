import { HEIGHT, WIDTH } from './map-work.js';
import { bakeGround, COUNT, loadBitmap, moveAllInView } from './sprites-work.js';

/** No library: sort by one number, and copy each sprite. */
export default async function setUp(stage) {
  const [ground, tree] = await Promise.all([bakeGround(), loadBitmap('tree')]);
  const canvas = stage.appendChild(Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT }));
  const context = canvas.getContext('2d');
  const sprites = Array.from({ length: COUNT }, () => ({ x: 0, y: 0, depth: 0 }));
  const order = [...sprites];
  const step = (index) => {
    moveAllInView(index, (i, x, y, depth) => {
      sprites[i].x = x;
      sprites[i].y = y;
      sprites[i].depth = depth;
    });
    order.sort((a, b) => a.depth - b.depth);
    context.drawImage(ground, 0, 0);
    for (const { x, y } of order) context.drawImage(tree, x - 16, y - 48);
  };
  return { step };
}
