import type { MapObject, ObjectLayer, TileLayer } from '../grid/map-model.js';
import type { PlacedLayer } from '../grid/placed-layers.js';
import type { TileMap } from '../grid/tile-map.js';
import type { Point } from '../math/vectors.js';
import type { TileArt } from './tile-art.js';

/** What a tilemap hands to the code that draws its heights and tall layers in depth order. */
export interface ReliefHost<Node = object> {
  readonly node: Node;
  readonly map: TileMap;
  readonly art: TileArt;
  /** The map pixel at which the node puts the map's origin. */
  readonly offset: Point;
  /** The node's own, on top of each layer's. */
  readonly opacity: number;
  /** Layers whose tiles and tile objects stand among the nodes. */
  readonly tall: PlacedLayer<TileLayer | ObjectLayer>[];
  /** On a map with heights, the other tile layers, which lie on the terrain. */
  readonly ground: PlacedLayer<TileLayer>[];
  /** False for an object that `objects` leaves out, or that an element stands for. */
  drawsObject(object: MapObject): boolean;
}
