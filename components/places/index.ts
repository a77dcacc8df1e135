export { IsoDirectory } from './iso-directory.js';
export { IsoLabel } from './iso-label.js';
export { IsoMarker } from './iso-marker.js';
export { IsoMarkers, type PlacesLoad } from './iso-markers.js';
export { IsoMinimap } from './iso-minimap.js';
export { IsoString } from './iso-string.js';
