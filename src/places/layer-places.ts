import { IsoError } from '../errors.js';
import type { Place } from '../formats/places.js';
import { safeLink } from '../formats/safe-link.js';
import type { MapObject } from '../grid/map-model.js';
import { objectOutline } from '../grid/object-outline.js';
import { placeLayers } from '../grid/placed-layers.js';
import type { TileMap } from '../grid/tile-map.js';
import { unproject } from '../math/basis.js';
import { boundsOf } from '../math/rect.js';
import type { Point } from '../math/vectors.js';

/** The ground that a place covers. */
export interface Region {
  /** In world units. */
  points: Point[];
  isClosed: boolean;
}

export interface LayerPlace extends Place {
  region?: Region;
}

/** The middle of the widest stretch across a polygon's waist. Unlike the centroid, it is inside an L or a U too. */
function pointInside(polygon: Point[]): Point {
  const bounds = boundsOf(polygon);
  const y = bounds.y + bounds.height / 2;
  const crossings = polygon
    .flatMap((a, i) => {
      const b = polygon.at(i - 1)!;
      return a.y > y === b.y > y ? [] : a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y);
    })
    .sort((a, b) => a - b);
  let widest = { x: bounds.x + bounds.width / 2, width: 0 };
  for (let i = 1; i < crossings.length; i += 2) {
    const width = crossings[i] - crossings[i - 1];
    if (width > widest.width) widest = { x: crossings[i] - width / 2, width };
  }
  return { x: widest.x, y };
}

function middleOfLine(points: Point[]): Point {
  const [a, b] = [points[(points.length - 1) >> 1], points[points.length >> 1]];
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
}

function textsOf({ properties }: MapObject): Map<string, string> {
  const plain = Object.entries(properties).filter(([, value]) => typeof value !== 'object');
  return new Map(plain.map(([name, value]) => [name.toLowerCase(), String(value).trim()]));
}

/** The places of an object layer, or of all those in a group. Properties serve as a table's columns do. */
export function readLayerPlaces(map: TileMap, name: string): { places: LayerPlace[]; warnings: string[] } {
  const objectLayers = placeLayers(map.layers).filter(({ layer }) => layer.type === 'object');
  const chosen = objectLayers.filter(({ lineage }) => lineage.some((layer) => layer.name === name));
  if (!chosen.length) {
    const names = objectLayers.map(({ layer }) => `"${layer.name}"`).join(', ');
    throw new IsoError('unknown-layer', `The map has no object layer "${name}". It has ${names || 'none'}.`);
  }

  const { orientation } = map;
  const places: LayerPlace[] = [];
  const warnings: string[] = [];
  for (const { layer, offset } of chosen) {
    const toWorld = ({ x, y }: Point): Point => unproject(orientation.basis, x + offset.x, y + offset.y);
    for (const object of layer.type === 'object' ? layer.objects : []) {
      if (!object.visible) continue;
      const warn = (problem: string): number => warnings.push(`Layer "${name}", object ${object.id}: ${problem}.`);
      const texts = textsOf(object);
      const label = texts.get('label') || object.name.trim() || texts.get('title') || object.text?.text;
      if (!label) {
        warn('skipped, since it has no name');
        continue;
      }
      const outline = objectOutline(map, object);
      const isClosed = object.shape !== 'polyline';
      const anchor = toWorld(isClosed ? pointInside(outline) : middleOfLine(outline));
      const { x, y } = orientation.fromWorld(anchor.x, anchor.y);
      const place: LayerPlace = { row: object.id, label, x, y, category: texts.get('category') || object.class };
      for (const key of ['id', 'description', 'icon', 'color'] as const) place[key] = texts.get(key);
      for (const key of ['link', 'image'] as const) {
        place[key] = safeLink(texts.get(key));
        if (texts.get(key) && !place[key])
          warn(`its ${key} is left out. Use an http, https, mailto, tel or relative address`);
      }
      const { width, height } = boundsOf(outline);
      if ((width || height) && !object.gid && !object.text) place.region = { points: outline.map(toWorld), isClosed };
      places.push(place);
    }
  }
  return { places, warnings };
}
