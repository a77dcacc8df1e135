import { expect } from '@open-wc/testing';
import '../../components/map/index.js';
import type { IsoScene } from '../../components/scene/iso-scene.js';
import { mount, pixelsOf } from '../support/scene.js';

export const COLORS = {
  red: [255, 0, 0, 255],
  lime: [0, 255, 0, 255],
  blue: [0, 0, 255, 255],
  yellow: [255, 255, 0, 255],
  white: [255, 255, 255, 255],
  clear: [0, 0, 0, 0],
};

type Content = BodyInit | object | (() => Promise<Response>);

const realFetch = globalThis.fetch;
const files = new Map<string, Content>();
/** The addresses under /files/ that have been asked for in this test, and the signal of each. */
export const requests: { path: string; signal: AbortSignal }[] = [];

globalThis.fetch = async (input, init) => {
  const { pathname } = new URL(String(input), location.href);
  if (!pathname.startsWith('/files/')) return realFetch(input, init);
  const path = decodeURIComponent(pathname.slice('/files/'.length));
  requests.push({ path, signal: init!.signal! });
  const content = await files.get(path);
  if (typeof content === 'function') return content();
  if (content === undefined) return new Response('', { status: 404 });
  return new Response(content.constructor === Object ? JSON.stringify(content) : (content as BodyInit));
};

afterEach(() => {
  files.clear();
  requests.length = 0;
});

/** Makes files appear under /files/ until the test ends. */
export function serve(contents: Record<string, Content>): void {
  for (const [path, content] of Object.entries(contents)) files.set(path, content);
}

export function png(width: number, height: number, paint: (context: OffscreenCanvasRenderingContext2D) => void) {
  const canvas = new OffscreenCanvas(width, height);
  paint(canvas.getContext('2d')!);
  return canvas.convertToBlob();
}

/** Blocks of colour, `columns` to a row. */
export function blocks(colors: string[], width = 32, height = width, columns = colors.length) {
  return png(width * columns, height * Math.ceil(colors.length / columns), (context) =>
    colors.forEach((color, i) => {
      context.fillStyle = color;
      context.fillRect((i % columns) * width, Math.floor(i / columns) * height, width, height);
    }),
  );
}

/** A row of 64×32 diamonds with hard edges that fit together exactly. */
export function diamonds(colors: string[]) {
  return png(64 * colors.length, 32, (context) =>
    colors.forEach((color, i) => {
      context.fillStyle = color;
      for (let y = 0; y < 32; y++) {
        const half = 2 * Math.min(y, 31 - y) + 1;
        context.fillRect(i * 64 + 32 - half, y, 2 * half, 1);
      }
    }),
  );
}

export function sheet(image: string, tilewidth = 32, tileheight = tilewidth, more = {}) {
  return { firstgid: 1, name: image, image, tilewidth, tileheight, ...more };
}

export function tiles(width: number, data: number[], more = {}) {
  return { type: 'tilelayer', name: 'ground', width, height: data.length / width, data, ...more };
}

export function objects(list: object[], more = {}) {
  return { type: 'objectgroup', name: 'things', objects: list.map((each, i) => ({ id: i + 1, ...each })), ...more };
}

/** An orthogonal TMJ map of 32 px cells, the size of its first layer. Its sheet is red, lime, blue and yellow. */
export function tmj(layers: any[], more = {}) {
  serve({ 'colors.png': blocks(['red', 'lime', 'blue', 'yellow']) });
  const { width = 10, height = 10 } = layers[0] ?? {};
  const grid = { orientation: 'orthogonal', width, height, tilewidth: 32, tileheight: 32 };
  const numbered = layers.map((layer, i) => ({ id: i + 1, ...layer }));
  return { type: 'map', ...grid, tilesets: [sheet('colors.png')], layers: numbered, ...more };
}

/** A paused 640×360 scene that has not settled yet. */
export function startScene(children: string, attributes = 'paused') {
  const holder = mount(`<iso-scene ${attributes} style="width:640px;height:360px">${children}</iso-scene>`);
  const scene = holder.querySelector('iso-scene')!;
  return { scene, tilemap: scene.querySelector('iso-tilemap')! };
}

/** Puts a map pixel at the view's top-left corner. */
export async function lookFrom(scene: IsoScene, x: number, y: number, zoom = 1): Promise<void> {
  scene.camera.clamp = false;
  scene.camera.set({ x: x + 320 / zoom, y: y + 180 / zoom, zoom });
  await scene.settled();
}

/** Shows a map at zoom 1, with its origin at the view's top-left corner. */
export async function showMap(map: Content, attributes = '', sceneAttributes?: string) {
  serve({ 'map.tmj': map });
  const shown = startScene(`<iso-tilemap src="/files/map.tmj" ${attributes}></iso-tilemap>`, sceneAttributes);
  await shown.scene.settled();
  await lookFrom(shown.scene, 0, 0);
  return shown;
}

export function rgbaAt(scene: IsoScene, x: number, y: number, image = pixelsOf(scene)): number[] {
  const { scale, offsetX, offsetY } = scene.stage.view;
  const at = (Math.floor((y + 0.5) * scale + offsetY) * image.width + Math.floor((x + 0.5) * scale + offsetX)) * 4;
  return [...image.data.subarray(at, at + 4)];
}

/** The names of the colours drawn at map pixels. Any other colour comes as its numbers. */
export function colorsAt(scene: IsoScene, ...points: number[][]): string {
  const image = pixelsOf(scene);
  const nameOf = (rgba: string) => Object.entries(COLORS).find(([, known]) => `${known}` === rgba)?.[0] ?? rgba;
  return points.map(([x, y]) => nameOf(`${rgbaAt(scene, x, y, image)}`)).join(' ');
}

export function expectNear(actual: number[], expected: number[], tolerance = 2): void {
  const isNear = expected.every((value, i) => Math.abs(actual[i] - value) <= tolerance);
  expect(isNear, `${actual} should be ${expected}`).to.be.true;
}

/** The x, y, width and height in map pixels of all that is drawn, at zoom 1. */
export function paintedBox(scene: IsoScene): number[] | null {
  const { data, width } = pixelsOf(scene);
  const { offsetX, offsetY } = scene.stage.view;
  let [left, top, right, bottom] = [Infinity, Infinity, -1, -1];
  for (let i = 0; i < data.length / 4; i++) {
    if (!data[i * 4 + 3]) continue;
    const [x, y] = [i % width, Math.floor(i / width)];
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), y];
  }
  return right < 0 ? null : [left - offsetX, top - offsetY, right - left + 1, bottom - top + 1];
}

/** How many pixels of two pictures are further apart than a tolerance, with their colours weighted by alpha. */
export function countDifferences({ data: a }: ImageData, { data: b }: ImageData, tolerance = 0): number {
  let count = 0;
  for (let i = 0; i < a.length; i += 4) {
    let gap = Math.abs(a[i + 3] - b[i + 3]);
    for (let c = 0; c < 3; c++) gap = Math.max(gap, Math.abs(a[i + c] * a[i + 3] - b[i + c] * b[i + 3]) / 255);
    if (gap > tolerance) count++;
  }
  return count;
}
