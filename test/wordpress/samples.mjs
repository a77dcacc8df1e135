export { picture, tileset } from '../support/plain-maps.mjs';

export const TOWN_FILES = ['town.tmx', 'town-ground.tsx', 'town-ground.png', 'town-scenery.tsx', 'town-scenery.png'];

/** Two by two cells of the first tileset's one tile. */
export const map = (...tilesets) => `<?xml version="1.0" encoding="UTF-8"?>
<map orientation="orthogonal" width="2" height="2" tilewidth="32" tileheight="32">
 ${tilesets.map((source, index) => `<tileset firstgid="${index + 1}" source="${source}"/>`).join('')}
 <layer id="1" name="Ground" width="2" height="2"><data encoding="csv">1,1,1,1</data></layer>
</map>`;

export const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

export const block = (settings) =>
  `<!-- wp:iso-scene/map ${JSON.stringify(settings).replaceAll('<', '\\u003c').replaceAll('>', '\\u003e')} /-->`;
