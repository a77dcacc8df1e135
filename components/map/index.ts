export { IsoImage } from './iso-image.js';
export { IsoTile } from './iso-tile.js';
export { IsoTilemap, type LayerChange } from './iso-tilemap.js';
export type { ObjectFactory, ObjectMaker } from './object-elements.js';
