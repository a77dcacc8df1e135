import setUpOurs from './map-ours.js';
import { HEIGHT, WIDTH } from './map-work.js';

const FRAMES = 240;
/** Finer than any chunk on screen. */
const SPACING = 40;

/** Repeats a cold move, untimed, and counts the frames in which some of the map's ground is not drawn. */
export default async function setUp(stage, params) {
  const { scene, step } = await setUpOurs(stage, params);
  const canvas = scene.shadowRoot.querySelector('canvas');
  const [columns, rows] = [WIDTH / SPACING, HEIGHT / SPACING];
  const probe = new OffscreenCanvas(columns, rows).getContext('2d', { willReadFrequently: true });
  probe.imageSmoothingEnabled = false;
  probe.globalCompositeOperation = 'copy';
  let framesWithHoles = 0;
  for (let index = 1; index <= FRAMES; index++) {
    step(index);
    await new Promise(requestAnimationFrame);
    probe.drawImage(canvas, 0, 0, columns, rows);
    const { data } = probe.getImageData(0, 0, columns, rows);
    const isHole = (alpha, i) => {
      if (i % 4 !== 3 || alpha > 240) return false;
      const { x, y } = scene.clientToCell(
        (((i >> 2) % columns) + 0.5) * SPACING,
        (Math.floor(i / 4 / columns) + 0.5) * SPACING,
      );
      // The map's own edge is soft.
      return Math.min(x, y) > 8 && Math.max(x, y) < 247;
    };
    if (data.some(isHole)) framesWithHoles++;
  }
  return framesWithHoles;
}
