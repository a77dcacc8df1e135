import { IsoError } from '../../src/errors.js';
import type { TileMap } from '../../src/grid/tile-map.js';
import type { Navigation } from '../../src/navigation/navigation.js';
import type { IsoWalker } from './iso-walker.js';
import type { IsoNode } from '../runtime/iso-node.js';
import { describe } from '../runtime/warn.js';

/** The navigation elements fill this in, so a bundle that only shows a map carries no path code. */
export const navigationHook: { get?(node: IsoNode, map: TileMap): Navigation<IsoWalker> } = {};

/** What `tilemap.navigation` gives. */
export function tilemapNavigation(tilemap: IsoNode, map: TileMap | null): Navigation<IsoWalker> {
  if (!navigationHook.get) {
    throw new IsoError(
      'no-navigation',
      "Navigation is not in this bundle. Import 'iso-scene/components/iso-route.js'.",
    );
  }
  if (!map) throw new IsoError('no-navigation', `${describe(tilemap)} has no map yet. Await scene.settled() first.`);
  return navigationHook.get(tilemap, map);
}
