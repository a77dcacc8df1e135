import type { Layer } from '../../src/grid/map-model.js';
import type { TileMap } from '../../src/grid/tile-map.js';
import { asText, type Kind } from '../../src/runtime/values.js';

/** Layer names often hold spaces, so only commas split here. `namedLayers` tries the spaces. */
export const asLayerNames: Kind<readonly string[]> = {
  expected: 'layer names or ids separated by spaces or commas',
  parse: (input) =>
    (Array.isArray(input) ? input.map(String) : asText.parse(input)?.split(','))
      ?.map((name) => name.trim())
      .filter(Boolean),
};

/** Every layer and group with one of these names or ids. `onUnknown` is told of those that the map lacks. */
export function namedLayers(map: TileMap, names: readonly string[], onUnknown: (name: string) => void): Set<Layer> {
  const find = (name: string): Layer[] => {
    const byName = map.allLayers.filter((layer) => layer.name === name);
    const found = byName.length ? byName : map.allLayers.filter((layer) => String(layer.id) === name);
    if (found.length) return found;
    if (/\s/.test(name)) return name.split(/\s+/).flatMap(find);
    onUnknown(name);
    return [];
  };
  return new Set(names.flatMap(find));
}
