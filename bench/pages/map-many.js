import { cacheBudget } from 'iso-scene';
import { mapUrl } from './map-work.js';

/** Scenes that each pan over their own ground and then stand still. */
export default async function setUp(stage, { count }) {
  const markup = `<iso-scene style="display:inline-block;vertical-align:top;width:213px;height:144px">
    <iso-tilemap src="${mapUrl()}"></iso-tilemap></iso-scene>`;
  stage.innerHTML = markup.repeat(count);
  const scenes = [...stage.children];
  const total = (name) => scenes.reduce((sum, { stats }) => sum + stats[name], 0);
  let peak = 0;
  for (let stop = 0; stop < 12; stop++) {
    for (const { camera } of scenes) camera.set({ x: 4000 + stop * 700, y: 4000, zoom: 1 });
    await Promise.all(scenes.map((scene) => scene.settled()));
    peak = Math.max(peak, total('cacheBytes'));
  }
  await new Promise((resolve) => setTimeout(resolve, 200));

  const [drawn, request] = [total('frames'), requestAnimationFrame];
  let requested = 0;
  globalThis.requestAnimationFrame = (callback) => ++requested && request(callback);
  await new Promise((resolve) => setTimeout(resolve, 1000));
  return { peak, limit: cacheBudget.limit, requested, drawn: total('frames') - drawn };
}
