import { IsometricEngine, Shape } from 'iso-scene';
import { HEIGHT, WIDTH } from './map-work.js';

/** Boxes on a square of cells, each with its own height and colour. */
function layOut(count) {
  const side = Math.ceil(Math.sqrt(count));
  return Array.from({ length: count }, (_, i) => ({
    x: i % side,
    y: Math.floor(i / side),
    size: [0.6 + (i % 3) / 10, 0.6, 0.3 + ((i * 0.618034) % 1) * 1.2],
    color: `hsl(${(i * 47) % 360} 55% 62%)`,
  }));
}

/** The milliseconds that the engine takes to cull, light and sort so many boxes. */
function timePreparing(count) {
  const engine = new IsometricEngine({ scale: 20 });
  for (const { x, y, size, color } of layOut(count)) engine.add(Shape.box(size).translate(x, y), color);
  const start = performance.now();
  engine.projectScene(WIDTH, HEIGHT, { cull: false });
  return performance.now() - start;
}

export default async function setUp(stage, { rebuild, prepare }) {
  if (prepare) return prepare.map(timePreparing);
  const boxes = layOut(2000);
  const tags = boxes.map(
    ({ x, y, size, color }) => `<iso-box x="${x}" y="${y}" size="${size}" color="${color}"></iso-box>`,
  );
  stage.innerHTML = `<iso-scene style="width:${WIDTH}px;height:${HEIGHT}px" force-rebuild="${!!rebuild}">${tags.join('')}</iso-scene>`;
  const scene = stage.firstElementChild;
  const elements = [...scene.children];
  const step = (index) => {
    for (let i = 0; i < boxes.length; i += 10) {
      elements[i].x = boxes[i].x + Math.cos(i + index / 20) * 0.2;
      elements[i].y = boxes[i].y + Math.sin(i + index / 20) * 0.2;
    }
  };
  await scene.settled();
  return { step, drawn: () => scene.stats.frames, settled: () => scene.settled() };
}
