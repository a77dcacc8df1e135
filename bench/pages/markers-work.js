// What the contenders of the marker rows share: a picture for the ground, and the places on it.
import { seededRandom } from '../../src/navigation/random.ts';

export const GROUND = { width: 2560, height: 1440 };

export async function groundUrl() {
  const context = new OffscreenCanvas(GROUND.width, GROUND.height).getContext('2d');
  const random = seededRandom(1);
  for (let y = 0; y < GROUND.height; y += 80) {
    for (let x = 0; x < GROUND.width; x += 80) {
      context.fillStyle = `hsl(${70 + random() * 60} 35% 75%)`;
      context.fillRect(x, y, 80, 80);
    }
  }
  return URL.createObjectURL(await context.canvas.convertToBlob());
}

/** Spread evenly over the ground, so a quarter are in view. */
export function places(count) {
  const random = seededRandom(2);
  return Array.from({ length: count }, (_, i) => ({
    label: `Stand ${i + 1}`,
    x: Math.round(random() * GROUND.width),
    y: Math.round(random() * GROUND.height),
  }));
}

/** The ground's pixel at the view's centre: round and round the middle, 8 pixels a frame. */
export function centerAt(index) {
  return {
    x: Math.round(GROUND.width / 2 + Math.sin(index / 30) * 240),
    y: Math.round(GROUND.height / 2 + Math.cos(index / 30) * 240),
  };
}
