import { IsoError } from '../../src/errors.js';
import type { View } from '../../src/render/pass.js';
import type { IsoScene } from './iso-scene.js';
import { smoothsAt } from './viewport.js';

export interface SnapshotOptions {
  /** `'view'`, the default, or `'map'` for all of the content. */
  area?: 'view' | 'map';
  /** A factor on the picture's size. At 1 a view has the screen's pixels, and a map its own. */
  scale?: number;
  /** A MIME type. The default is PNG. */
  type?: string;
  /** From 0 to 1, for JPEG and WebP. */
  quality?: number;
}

function viewFor(scene: IsoScene, area: string, factor: number): View {
  const { view } = scene.viewport;
  const shown = {
    x: -view.offsetX / view.scale,
    y: -view.offsetY / view.scale,
    width: view.width / view.scale,
    height: view.height / view.scale,
  };
  const { x, y, width, height } = (area === 'map' && scene.stage.bounds()) || shown;
  const scale = factor * (area === 'map' ? 1 : view.scale);
  return {
    scale,
    offsetX: Math.round(-x * scale),
    offsetY: Math.round(-y * scale),
    width: Math.round(width * scale),
    height: Math.round(height * scale),
    pixelRatio: factor * (area === 'map' ? 1 : view.pixelRatio),
    center: area === 'map' ? { x: x + width / 2, y: y + height / 2 } : view.center,
    smoothing: smoothsAt(scale, scene.smoothing),
  };
}

/** A picture of a settled scene's canvas over its background colour. */
export async function takeSnapshot(scene: IsoScene, options: SnapshotOptions): Promise<Blob> {
  const { area = 'view', scale = 1, type, quality } = options;
  if (!['view', 'map'].includes(area) || !(scale > 0 && scale < Infinity)) {
    throw new IsoError(
      'bad-snapshot',
      `toBlob() takes area "view" or "map" and a scale above 0, not ${area}, ${scale}.`,
    );
  }
  const view = viewFor(scene, area, scale);
  const { width, height } = view;
  const failure = (reason: string, cause?: unknown): IsoError =>
    new IsoError('snapshot-failed', `Could not make a ${width}×${height} px picture: ${reason}`, {
      cause,
      node: scene,
    });
  const tooLarge = 'the browser has no canvas that large. Use a smaller scale.';
  if (!width || !height) throw failure('the scene has no size. Show it, or ask for area "map".');
  if (Math.max(width, height) > 32_767 || width * height > 2 ** 28) throw failure(tooLarge);

  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d');
  if (!context) throw failure(tooLarge);
  scene.stage.drawTo(context, view, scene.tree.loop.time);
  context.globalCompositeOperation = 'destination-over';
  // JPEG would turn what is clear black.
  for (const color of [getComputedStyle(scene).backgroundColor, ...(type === 'image/jpeg' ? ['white'] : [])]) {
    context.fillStyle = color;
    context.fillRect(0, 0, width, height);
  }
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type, quality)).catch((cause) => {
    throw failure('it has art from another origin. Serve that with Access-Control-Allow-Origin.', cause);
  });
  canvas.width = canvas.height = 0;
  if (!blob) throw failure(tooLarge);
  return blob;
}
