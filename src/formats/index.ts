export { limits } from '../limits.js';
export type { FileData } from './decode-text.js';
export { createGridMap, type GridOptions, type TileDefinition } from './grid-map.js';
export { loadMap, parseMap, type LoadMapOptions, type ParseMapOptions } from './load-map.js';
export { parsePlaces, type Place, type PlacesOptions, type PlacesResult } from './places.js';
export type { ResolveUrl } from './urls.js';
