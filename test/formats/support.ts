import { expect } from '@open-wc/testing';
import { IsoError } from '../../src/errors.js';
import { loadMap, type LoadMapOptions } from '../../src/formats/load-map.js';
import type { MapObject } from '../../src/grid/map-model.js';
import type { TileMap } from '../../src/grid/tile-map.js';
import { limits } from '../../src/limits.js';

export const SITE = 'https://site.test/';
export type Files = Record<string, string | Uint8Array>;

/** Loads the first of some files, which stand at `SITE` and are never fetched from the network. */
export function loadFiles(files: Files, options: LoadMapOptions = {}): Promise<TileMap> {
  const fetch = (url: string): Response => {
    const body = files[decodeURIComponent(url.slice(SITE.length).split('?')[0])];
    return new Response(body as BodyInit, { status: body === undefined ? 404 : 200 });
  };
  return loadMap(SITE + Object.keys(files)[0], { fetch, ...options });
}

export async function samples(...names: string[]): Promise<Record<string, string>> {
  const read = async (name: string) => [name, await (await fetch(new URL(`samples/${name}`, import.meta.url))).text()];
  return Object.fromEntries(await Promise.all(names.map(read)));
}

export function tmx(content: string, attributes: Record<string, string | number> = {}): string {
  const all = { orientation: 'orthogonal', width: 2, height: 2, tilewidth: 32, tileheight: 32, ...attributes };
  const list = Object.entries(all).map(([name, value]) => `${name}="${value}"`);
  return `<map ${list.join(' ')}>${content}</map>`;
}

export function tsx(image: string, attributes = ''): string {
  return `<tileset ${attributes} name="set" tilewidth="32" tileheight="32" tilecount="64"><image source="${image}"/></tileset>`;
}

export function gidRows(map: TileMap): number[][] {
  const { cells } = map.tileLayers[0];
  return Array.from({ length: map.rows }, (_, y) => Array.from({ length: map.columns }, (_, x) => cells.get(x, y)));
}

export function objectsOf(map: TileMap): MapObject[] {
  return map.allLayers.flatMap((layer) => (layer.type === 'object' ? layer.objects : []));
}

/** Everything that a reader made, as plain data. */
export function snapshot(map: TileMap): unknown {
  const plain = { ...map, orientation: map.orientation.options, gids: gidRows(map) };
  const replace = (key: string, value: unknown) =>
    key.endsWith('$') || key === 'referrer' ? undefined : value instanceof Map ? [...value] : value;
  return JSON.parse(JSON.stringify(plain, replace));
}

export async function expectFailure(action: () => unknown, code: string, ...phrases: string[]): Promise<void> {
  let thrown: unknown;
  try {
    await action();
  } catch (error) {
    thrown = error;
  }
  expect(thrown).to.be.instanceOf(IsoError);
  expect((thrown as IsoError).code, (thrown as IsoError).message).to.equal(code);
  for (const phrase of phrases) expect((thrown as IsoError).message).to.include(phrase);
}

export async function withLimits(changes: Partial<typeof limits>, action: () => unknown): Promise<void> {
  const before = { ...limits };
  Object.assign(limits, changes);
  try {
    await action();
  } finally {
    Object.assign(limits, before);
  }
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

export async function compress(bytes: Uint8Array, format: 'gzip' | 'deflate'): Promise<Uint8Array> {
  const stream = new Response(bytes as BodyInit).body!.pipeThrough(new CompressionStream(format));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

export function inCodePage(text: string, label: string): Uint8Array {
  const characters = new TextDecoder(label).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Uint8Array.from(text, (character) => characters.indexOf(character));
}

function utf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), littleEndian);
  return new Uint8Array(view.buffer);
}

/** The same text as editors save it. */
export const SAVED_FORMS: Record<string, (text: string) => string | Uint8Array> = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16 LE': (text) => utf16(`\ufeff${text}`, true),
  'UTF-16 BE': (text) => utf16(`\ufeff${text}`, false),
  'unmarked UTF-16': (text) => utf16(text, true),
  'Windows-1252': (text) => inCodePage(text, 'windows-1252'),
  'CR LF': (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'no last line end': (text) => text.trimEnd(),
  'blank last lines': (text) => `${text}\n\n`,
};
