import 'iso-scene';
import { HEIGHT, mapUrl, viewAt, WIDTH } from './map-work.js';

export default async function setUp(stage, params) {
  const size = params.map?.size ?? 256;
  stage.innerHTML = `<iso-scene style="width:${WIDTH}px;height:${HEIGHT}px">
    <iso-tilemap src="${mapUrl(params.map)}"></iso-tilemap></iso-scene>`;
  const scene = stage.firstElementChild;
  const step = (index) => {
    const view = viewAt(params, index);
    scene.camera.set({ ...view, x: view.x + size * 32 });
  };
  step(0);
  await scene.settled();
  return { step, drawn: () => scene.stats.frames, settled: () => scene.settled(), report: () => scene.stats, scene };
}
