export { cellKey, type Cell } from './cell.js';
export type * from './map-model.js';
export type { Compass, Orientation, OrientationName, OrientationOptions } from './orientation.js';
export { TileMap, type HeightChange, type LayerRef, type TileChange } from './tile-map.js';
export { createOrientation } from './create-orientation.js';
