// Writes Tiled's XML formats.
import { CELL_HEIGHT, CELL_WIDTH, encode, pack } from './picture.mjs';
import { PADDING } from './sprites.mjs';

const GAP = 4;
const SHEET_COLUMNS = 15;
const FORMAT = { version: '1.10' };

/** An element as lines of XML. */
function tag(name, attributes, ...children) {
  const escape = (value) => String(value).replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
  const pairs = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const start = `<${name}${pairs.map(([key, value]) => ` ${key}="${escape(value)}"`).join('')}`;
  const lines = children.flat(Infinity);
  return lines.length > 0 ? [`${start}>`, ...lines.map((line) => ` ${line}`), `</${name}>`] : [`${start}/>`];
}

const file = (lines) => ['<?xml version="1.0" encoding="UTF-8"?>', ...lines, ''].join('\n');

function propertiesTag(properties) {
  const types = { boolean: 'bool', number: 'int' };
  const tags = Object.entries(properties).map(([name, value]) =>
    tag('property', { name, type: types[typeof value], value }),
  );
  return tags.length > 0 ? tag('properties', {}, tags) : [];
}

/** Collects tiles, keeping one of each. */
export class Tileset {
  tiles = [];
  #ids = new Map();

  constructor(name) {
    this.name = name;
  }

  /** Adds a tile with one picture, or several for an animation, and returns a reference for a layer's cell. */
  add(type, properties, frames, duration) {
    const key = type + frames[0].data.toString('latin1');
    if (!this.#ids.has(key)) {
      const id = this.tiles.length;
      const animation = frames.length > 1 && frames.map((_, frame) => tag('frame', { tileid: id + frame, duration }));
      this.#ids.set(key, id);
      this.tiles.push(
        ...frames.map((picture, frame) => ({ type, properties, picture, animation: frame === 0 && animation })),
      );
    }
    return { tileset: this, id: this.#ids.get(key) };
  }

  /** The files of a tileset whose tiles all have a cell's size. */
  asSheet() {
    const { sheet } = pack(
      this.tiles.map(({ picture }) => picture),
      SHEET_COLUMNS * (CELL_WIDTH + GAP) - GAP,
      GAP,
    );
    const attributes = { tilewidth: CELL_WIDTH, tileheight: CELL_HEIGHT, spacing: GAP, columns: SHEET_COLUMNS };
    const tiles = this.tiles.map((tile, id) => this.#tileTag(tile, { id }));
    return this.#files(sheet, attributes, this.#imageTag(sheet), tiles);
  }

  /** The files of an image collection whose tiles are parts of one picture. */
  asCollection() {
    const pictures = this.tiles.map(({ picture }) => picture).sort((a, b) => b.height - a.height);
    const { sheet, places } = pack(pictures, 2048, GAP);
    const [tilewidth, tileheight] = ['width', 'height'].map((side) =>
      Math.max(...pictures.map((picture) => picture[side])),
    );
    const tiles = this.tiles.map((tile, id) =>
      this.#tileTag(tile, { id, ...places[pictures.indexOf(tile.picture)] }, this.#imageTag(sheet)),
    );
    const offset = tag('tileoffset', { x: -PADDING.left, y: PADDING.bottom });
    return this.#files(sheet, { tilewidth, tileheight, columns: 0 }, offset, tiles);
  }

  #imageTag({ width, height }) {
    return tag('image', { source: `${this.name}.png`, width, height });
  }

  #tileTag({ type, properties, animation }, attributes, image = []) {
    return tag(
      'tile',
      { ...attributes, type },
      propertiesTag(properties),
      image,
      animation ? tag('animation', {}, animation) : [],
    );
  }

  #files(sheet, attributes, ...children) {
    const xml = tag('tileset', { ...FORMAT, name: this.name, ...attributes, tilecount: this.tiles.length }, children);
    return { [`${this.name}.tsx`]: file(xml), [`${this.name}.png`]: encode(sheet) };
  }
}

/** An isometric map. `layers` maps names to rows of what `Tileset.add` returned; `places` become point objects. */
export function mapFile({ width, height, background, tilesets, layers, places }) {
  const firstGid = (tileset) =>
    tilesets.slice(0, tilesets.indexOf(tileset)).reduce((sum, { tiles }) => sum + tiles.length, 1);
  const tileLayers = Object.entries(layers).map(([name, rows], index) => {
    const lines = rows.map((row) => row.map((cell) => (cell ? firstGid(cell.tileset) + cell.id : 0)).join(','));
    return tag(
      'layer',
      { id: index + 1, name, width, height },
      tag('data', { encoding: 'csv' }, lines.join(',\n').split('\n')),
    );
  });
  // On an isometric map, Tiled measures both of an object's axes in tile heights.
  const objects = places.map(({ label, x, y, category, description }, index) => {
    const attributes = { id: index + 1, name: label, x: (x + 0.5) * CELL_HEIGHT, y: (y + 0.5) * CELL_HEIGHT };
    return tag('object', attributes, propertiesTag({ category, description }), tag('point', {}));
  });
  const attributes = {
    ...FORMAT,
    orientation: 'isometric',
    renderorder: 'right-down',
    width,
    height,
    tilewidth: CELL_WIDTH,
    tileheight: CELL_HEIGHT,
    infinite: 0,
    backgroundcolor: background,
    nextlayerid: tileLayers.length + 2,
    nextobjectid: objects.length + 1,
  };
  const sources = tilesets.map((tileset) =>
    tag('tileset', { firstgid: firstGid(tileset), source: `${tileset.name}.tsx` }),
  );
  return file(
    tag(
      'map',
      attributes,
      sources,
      tileLayers,
      tag('objectgroup', { id: tileLayers.length + 1, name: 'Places' }, objects),
    ),
  );
}
