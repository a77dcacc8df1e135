import { expect } from '@open-wc/testing';
import '../../components/map/index.js';
import '../../components/projection/index.js';
import type { IsoScene } from '../../components/scene/iso-scene.js';
import { mountScene, pixelAt, pixelsOf } from '../support/scene.js';

export const RED = [255, 0, 0, 255];
export const GREEN = [0, 255, 0, 255];
export const BLUE = [0, 0, 255, 255];
export const CLEAR = [0, 0, 0, 0];

type Patch = [color: string, x: number, y: number, width: number, height: number];

/** The address of a picture made of coloured rectangles. */
export function picture(width: number, height: number, ...patches: Patch[]): string {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d')!;
  for (const [color, ...rect] of patches) {
    context.fillStyle = color;
    context.fillRect(...rect);
  }
  return canvas.toDataURL();
}

export const block = (color: string, width: number, height: number) =>
  picture(width, height, [color, 0, 0, width, height]);

/** A scene at zoom 1, centred on a cell, whose faces all show their own colour. */
export async function flatLit(children: string, center = { x: 0, y: 0 }, attributes = ''): Promise<IsoScene> {
  const scene = await mountScene(children, `color-difference="0" ${attributes}`);
  scene.camera.clamp = false;
  scene.camera.set({ ...scene.cellToMap(center), zoom: 1 });
  await scene.settled();
  return scene;
}

/** The client point of a place in the world, where cell (0, 0) reaches from 0 to 1. */
export const at = (scene: IsoScene, x: number, y: number, z = 0) => scene.mapToClient(scene.space.project(x, y, z));

export const moved = ({ x, y }: { x: number; y: number }, dx: number, dy: number) => ({ x: x + dx, y: y + dy });

export const pickAt = (scene: IsoScene, { x, y }: { x: number; y: number }, radius = 0) => scene.pick(x, y, { radius });

/** What shows at a client point is also what is picked there. */
export function expectOnTop(scene: IsoScene, point: { x: number; y: number }, color: number[], id: string | null) {
  expect(pixelAt(scene, point)).to.deep.equal(color);
  expect(pickAt(scene, point).node?.id ?? null).to.equal(id);
}

/** How many pixels differ by more than `tolerance` in some channel, once laid over black. */
export function countDifferences(a: ImageData, b: ImageData, tolerance: number): number {
  let count = 0;
  for (let i = 0; i < a.data.length; i += 4) {
    const seen = ({ data }: ImageData, c: number) => (c === 3 ? data[i + 3] : (data[i + c] * data[i + 3]) / 255);
    if ([0, 1, 2, 3].some((c) => Math.abs(seen(a, c) - seen(b, c)) > tolerance)) count++;
  }
  return count;
}

/** The picture as the caches have it, and as it is drawn from nothing. */
export async function cachedAndRebuilt(scene: IsoScene): Promise<[ImageData, ImageData]> {
  await scene.settled();
  const cached = pixelsOf(scene);
  scene.forceRebuild = true;
  await scene.settled();
  const rebuilt = pixelsOf(scene);
  scene.forceRebuild = false;
  await scene.settled();
  return [cached, rebuilt];
}

/** Repaints until whatever can be cached is. */
export function warmUp(scene: IsoScene): void {
  for (let i = 0; i < 3; i++) {
    scene.stage.invalidate();
    scene.clock.drawCompletely();
  }
}
