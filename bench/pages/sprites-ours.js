import 'iso-scene';
import { HEIGHT, mapUrl, WIDTH } from './map-work.js';
import { CENTER, COUNT, MAP, moveAll } from './sprites-work.js';

export default async function setUp(stage) {
  stage.innerHTML = `<iso-scene style="width:${WIDTH}px;height:${HEIGHT}px">
    <iso-tilemap src="${mapUrl(MAP)}"></iso-tilemap>
    ${'<iso-sprite src="/fixtures/tree.png"></iso-sprite>'.repeat(COUNT)}</iso-scene>`;
  const scene = stage.firstElementChild;
  const sprites = [...scene.querySelectorAll('iso-sprite')];
  const step = (index) =>
    moveAll(index, (i, x, y) => {
      sprites[i].x = x;
      sprites[i].y = y;
    });
  step(0);
  scene.camera.set({ x: CENTER.x + MAP.size * 32, y: CENTER.y, zoom: 1 });
  await scene.settled();
  return { step, drawn: () => scene.stats.frames, settled: () => scene.settled() };
}
