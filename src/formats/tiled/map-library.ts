import { IsoError } from '../../errors.js';
import { withoutFlags } from '../../grid/gid.js';
import { emptyProperties, type MapObject, type Properties, type Tileset } from '../../grid/map-model.js';
import { checkLimit } from '../../limits.js';
import { child, children, text, whole, type Fields } from './fields.js';
import { gidOf, readObject } from './read-object.js';
import { readTileset } from './read-tileset.js';
import type { TiledFile } from './tiled-file.js';

interface Template {
  file: TiledFile;
  object: Fields;
  properties: Properties;
  /** With its flags, as if its tileset began at 1; 0 for a shape. */
  gid: number;
  tilesetUrl: string;
}

/** Gids kept free after a tileset that does not say how many tiles it has. */
const UNKNOWN_TILE_COUNT = 2 ** 16;

function refuseInclusion(reference: unknown, file: TiledFile): void {
  if (!reference) return;
  const message = `${file.name} includes itself or another file of its kind. Save it again from Tiled.`;
  throw new IsoError('self-inclusion', message, { url: file.url });
}

function readTemplate(fields: Fields, file: TiledFile): Template {
  if (!fields.object) throw new SyntaxError('it holds no object');
  const object = child(fields, 'object');
  refuseInclusion(object.template, file);
  const tileset = child(fields, 'tileset');
  const gid =
    gidOf(object) && gidOf(object) - whole(tileset, 'firstgid', undefined, 1, withoutFlags(gidOf(object))) + 1;
  const properties = file.properties(object);
  // Read once here, so that a fault is blamed on the template and not on the map.
  readObject(object, {}, gid, properties);
  return { file, object, properties, gid, tilesetUrl: gid ? file.resolve(text(tileset, 'source')) : '' };
}

/** The tilesets and templates of one map, each fetched once, and the objects that are made from them. */
export class MapLibrary {
  /** By rising `firstGid`. */
  readonly tilesets: Tileset[] = [];
  readonly #map: TiledFile;
  readonly #tilesetsByUrl = new Map<string, Tileset>();
  readonly #templates = new Map<string, Promise<Template>>();
  #fileCount = 0;
  #objectCount = 0;

  constructor(map: TiledFile) {
    this.#map = map;
  }

  async addTilesets(entries: Fields[]): Promise<void> {
    checkLimit('files', entries.length, this.#map.name);
    const load = async (entry: Fields): Promise<Tileset> => {
      const firstGid = whole(entry, 'firstgid', 1, 1);
      const tileset = await (entry.source
        ? this.#openTileset(this.#map.resolve(text(entry, 'source')), this.#map)
        : this.#readTileset(entry, this.#map));
      return Object.assign(tileset, { firstGid });
    };
    this.tilesets.push(...(await Promise.all(entries.map(load))).sort((a, b) => a.firstGid - b.firstGid));
  }

  /** The objects of a layer, or with `shapesOnly` the collision shapes of a tile. */
  async readObjects(group: Fields, file: TiledFile, shapesOnly = false): Promise<MapObject[]> {
    const entries = children(group, 'objects');
    checkLimit('objects', (this.#objectCount += entries.length), this.#map.name);
    const paths = [...new Set(entries.map((entry) => text(entry, 'template')))].filter(Boolean);
    const loaded = await Promise.all(paths.map((path) => this.#openTemplate(file.resolve(path), file)));
    const templates = new Map(paths.map((path, index) => [path, loaded[index]]));
    if (!shapesOnly) for (const template of loaded) await this.#adoptTileset(template);

    return entries.map((entry) => {
      const template = templates.get(entry.template as string);
      const inheritedGid = template?.gid && template.gid - 1 + this.#firstGidOf(template);
      const gid = shapesOnly ? 0 : gidOf(entry) || inheritedGid || 0;
      const id = withoutFlags(gid);
      const tileset = this.tilesets.findLast(({ firstGid }) => firstGid <= id);
      const tile = tileset?.tiles.get(id - tileset.firstGid);
      const properties = Object.assign(emptyProperties(), tile?.properties, template?.properties);
      const object = readObject(entry, template?.object ?? {}, gid, Object.assign(properties, file.properties(entry)));
      if (tileset) {
        const size = tile?.imageRect ?? tile?.image;
        object.class ||= tile?.class ?? '';
        object.width ||= size?.width ?? tileset.tileWidth;
        object.height ||= size?.height ?? tileset.tileHeight;
      }
      return object;
    });
  }

  #firstGidOf({ tilesetUrl }: Template): number {
    return this.#tilesetsByUrl.get(tilesetUrl)?.firstGid ?? 1;
  }

  /** A template's tileset need not be among the map's own. It then goes after them. */
  async #adoptTileset({ tilesetUrl, file }: Template): Promise<void> {
    if (!tilesetUrl || this.#tilesetsByUrl.has(tilesetUrl)) return;
    const tileset = await this.#openTileset(tilesetUrl, file);
    const last = this.tilesets.at(-1);
    if (last) {
      const span = [...last.tiles.keys()].reduce((most, id) => Math.max(most, id + 1), last.tileCount);
      tileset.firstGid = last.firstGid + (last.tileCount ? span : span + UNKNOWN_TILE_COUNT);
    }
    this.tilesets.push(tileset);
  }

  #readTileset(fields: Fields, file: TiledFile): Promise<Tileset> {
    refuseInclusion(fields.source, file);
    return readTileset(fields, file, (group) => this.readObjects(group, file, true));
  }

  async #openTileset(url: string, referrer: TiledFile): Promise<Tileset> {
    checkLimit('files', ++this.#fileCount, this.#map.name);
    const tileset = await referrer.open('tileset', url, (fields, file) => this.#readTileset(fields, file));
    this.#tilesetsByUrl.set(url, tileset);
    return tileset;
  }

  async #openTemplate(url: string, referrer: TiledFile): Promise<Template> {
    if (!this.#templates.has(url)) {
      checkLimit('files', ++this.#fileCount, this.#map.name);
      this.#templates.set(url, referrer.open('template', url, readTemplate));
    }
    return this.#templates.get(url)!;
  }
}
