import { growRect } from '../../src/math/rect.js';
import { Transform } from '../../src/math/transform.js';
import { DepthPass } from '../../src/projection/depth-pass.js';
import { LookLibrary } from '../../src/projection/look.js';
import { linksBelow } from '../runtime/flat-tree.js';
import type { IsoNode } from '../runtime/iso-node.js';
import { overrides } from '../runtime/node-callbacks.js';
import type { IsoScene } from '../scene/iso-scene.js';
import { record } from './custom-drawing.js';
import { DepthLayer } from './depth-layer.js';
import { DrawnNode } from './drawn-node.js';
import { pictureOf } from './sprite-source.js';
import { Visual, type Pose } from './visual.js';

/** The share of an icon that stays clear on each side. */
const PADDING = 0.04;

/** Each node below an element, with the pose that it would have as a part of it. */
function posesBelow(element: Element, outer: Pose): [IsoNode, Pose][] {
  return linksBelow(element).flatMap(({ node }): [IsoNode, Pose][] => {
    const center = { x: node.extent.x / 2, y: node.extent.y / 2 };
    const pose = {
      world: new Transform()
        .compose(node, node.rotation, node.scale, node.flipX, node.flipY, center)
        .within(outer.world),
      ground: 0,
      opacity: outer.opacity * node.opacity,
      zIndex: outer.zIndex + node.zIndex,
      visible: outer.visible && !node.hidden,
    };
    return [[node, pose], ...posesBelow(node, pose)];
  });
}

/**
 * A square picture, `size` pixels wide, of the shapes, sprites and drawings inside an element. They need not be in the tree.
 * It is `null` if they show nothing. A sprite that fails to load is left out.
 */
export async function drawIcon(blueprint: Element, scene: IsoScene, size: number): Promise<HTMLCanvasElement | null> {
  const parts = posesBelow(blueprint, { world: new Transform(), ground: 0, opacity: 1, zIndex: 0, visible: true });
  const loading = new AbortController();
  await Promise.allSettled(parts.map(([node]) => node instanceof DrawnNode && node.loadLook(loading.signal)));
  loading.abort();

  const { space } = scene;
  const studio = { space, light: DepthLayer.of(scene).light, edition: 0, library: new LookLibrary() };
  const pass = new DepthPass({
    space,
    isCaching: false,
    invalidate: () => {},
    coverOf: () => undefined,
    reportError: (error) => scene.reportError(error),
  });
  parts.forEach(([node, pose], treeOrder) => {
    const report = (error: unknown): void => scene.tree.reportCallback(error, node, 'draw()');
    const drawing =
      overrides(node, 'draw') && record(node, (image) => (typeof image === 'string' ? null : pictureOf(image)), report);
    for (const source of [node instanceof DrawnNode && node, drawing]) {
      if (source) new Visual({ id: node.id, treeOrder }, studio, pass, source.arrange.bind(source)).update(pose);
    }
  });

  const content = pass.bounds();
  const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
  const context = canvas.getContext('2d');
  if (!content || !context) return null;
  const { x, y, width, height } = growRect(content, Math.max(content.width, content.height) * PADDING);
  const scale = size / Math.max(width, height);
  const offsetX = Math.round(size / 2 - (x + width / 2) * scale);
  const offsetY = Math.round(size / 2 - (y + height / 2) * scale);
  const target = { context, scale, offsetX, offsetY, smoothing: scale < 2, time: 0 };
  pass.begin(target);
  for (const item of pass.items) pass.drawItem(target, item, 0, 0);
  return canvas;
}
