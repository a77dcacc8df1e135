import { HEIGHT, WIDTH } from './map-work.js';

/** One full-view copy a frame. */
export default function setUp(stage) {
  const context = stage
    .appendChild(Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT }))
    .getContext('2d');
  const picture = new OffscreenCanvas(WIDTH + 64, HEIGHT).getContext('2d');
  for (let x = 0; x < WIDTH + 64; x += 8) {
    picture.fillStyle = `hsl(${x} 50% 60%)`;
    picture.fillRect(x, 0, 8, HEIGHT);
  }
  return { step: (index) => context.drawImage(picture.canvas, -(index % 64), 0) };
}
