import { HEIGHT, viewAt, WIDTH } from './map-work.js';

const SIDE = 256;

/** Clears the view and covers it with ready-made squares, as a chunk cache must. */
export default function setUp(stage) {
  const context = stage
    .appendChild(Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT }))
    .getContext('2d');
  const squares = new Map();
  const squareAt = (column, row) => {
    const key = column + row * 1000;
    if (!squares.has(key)) {
      const square = new OffscreenCanvas(SIDE, SIDE).getContext('2d');
      square.fillStyle = `hsl(${key * 37} 50% 60%)`;
      square.fillRect(0, 0, SIDE, SIDE);
      squares.set(key, square.canvas);
    }
    return squares.get(key);
  };
  const step = (index) => {
    const { x, y } = viewAt({}, index);
    context.clearRect(0, 0, WIDTH, HEIGHT);
    for (let row = Math.floor(y / SIDE); row * SIDE < y + HEIGHT; row++) {
      for (let column = Math.floor(x / SIDE); column * SIDE < x + WIDTH; column++) {
        context.drawImage(squareAt(column, row), column * SIDE - x, row * SIDE - y);
      }
    }
  };
  return { step };
}
