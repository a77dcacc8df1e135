import { Subscription } from 'rxjs';
import { ImageBuffer } from '../../src/projection/image-buffer.js';
import type { Picture } from '../../src/render/bitmaps.js';
import { loadPicture } from '../../src/render/pictures.js';
import type { IsoNode } from '../runtime/iso-node.js';
import { DepthLayer } from './depth-layer.js';
import { Recording } from './node-painter.js';
import { checkImage, pictureOf, type SpriteImage } from './sprite-source.js';

export type { NodePainter } from './node-painter.js';

/** The picture of a node that overrides `draw`. */
export interface Drawing {
  /** The node called `queueRedraw`. */
  redraw(): void;
  /** The node's placement changed. */
  move(): void;
  dispose(): void;
}

/** Runs a node's `draw`. What it painted before an error still shows. */
export function record(
  node: IsoNode,
  pictureFor: (image: string | SpriteImage) => Picture | null,
  onError: (error: unknown) => void,
): Recording {
  const recording = new Recording({ x: node.extent.x / 2, y: node.extent.y / 2, z: 0 }, pictureFor);
  try {
    node.draw(recording);
  } catch (error) {
    onError(error);
  }
  return recording;
}

export function startDrawing(node: IsoNode): Drawing {
  const scene = node.scene!;
  const layer = DepthLayer.of(scene);
  const downloads = new AbortController();
  const files = new Map<string, Picture | null>();
  let watches = new Subscription();
  let recording: Recording | null = null;
  let isDue = true;

  const report = (error: unknown): void => scene.tree.reportCallback(error, node, 'draw()');
  const redraw = (): void => {
    isDue = true;
    node.invalidatePlacement();
  };
  const load = (url: string, work: () => Promise<Picture | null>): void => {
    files.set(url, null);
    node.runLoad(async () => {
      files.set(url, await work());
      redraw();
    }, url);
  };
  const pictureFor = (image: string | SpriteImage): Picture | null => {
    if (image instanceof ImageBuffer) {
      const picture = pictureOf(image);
      watches.add(image.changed$.subscribe(redraw));
      return picture;
    }
    if (image instanceof HTMLImageElement && !image.complete) {
      if (!files.has(image.src)) load(image.src, () => image.decode().then(() => pictureOf(image)));
      return null;
    }
    if (typeof image !== 'string') return checkImage(image) && pictureOf(image);
    const url = new URL(image, node.baseURI).href;
    if (!files.has(url)) load(url, () => loadPicture({ url }, downloads.signal));
    return files.get(url) ?? null;
  };

  const visual = layer.show(node, (own, world) => recording?.arrange(own, world));
  const move = (): void => {
    const { placement } = node;
    if (isDue && placement.visible) {
      isDue = false;
      watches.unsubscribe();
      watches = new Subscription();
      recording = record(node, pictureFor, report);
    }
    try {
      // Its own `draw` may have removed it.
      if (!downloads.signal.aborted && node.isInsideTree()) visual.update(placement);
    } catch (error) {
      report(error);
    }
  };
  // The first `draw` runs before the next frame, like any other. Only a placement that is up to date can go stale.
  void node.placement;
  queueMicrotask(redraw);
  return {
    redraw,
    move,
    dispose() {
      downloads.abort();
      watches.unsubscribe();
      layer.hide(visual);
    },
  };
}
