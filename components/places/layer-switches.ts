import type { Layer } from '../../src/grid/map-model.js';
import type { IsoTilemap } from '../map/iso-tilemap.js';
import type { IsoScene } from '../scene/iso-scene.js';

export interface LayerSwitch {
  name: string;
  isOn: boolean;
  turn(on: boolean): void;
}

/** Layers that are hidden in Tiled are the author's own, and one with nothing to draw would be a switch for nothing. */
function isOffered(layer: Layer, { objects }: IsoTilemap): boolean {
  const draws = layer.type !== 'object' || layer.objects.some(({ gid, text }) => gid || text || objects === 'all');
  return layer.visible && !!layer.name && draws;
}

/** What a visitor may show and hide, topmost first: each `<iso-markers>`, then the top level of the map's layers. */
export function layerSwitches(scene: IsoScene): LayerSwitch[] {
  const own = <Tag extends 'iso-markers' | 'iso-tilemap'>(tag: Tag): HTMLElementTagNameMap[Tag][] =>
    [...scene.getElementsByTagName(tag)].filter((node) => node.scene === scene);
  const tables = own('iso-markers').map((markers) => ({
    name: markers.label || markers.layer || scene.formatMessage('places', 'Places'),
    isOn: !markers.hidden,
    turn: (on: boolean) => (markers.hidden = !on),
  }));
  const layers = own('iso-tilemap').flatMap((tilemap) =>
    (tilemap.map?.layers ?? [])
      .filter((layer) => isOffered(layer, tilemap))
      .map((layer) => ({
        name: layer.name,
        isOn: tilemap.isLayerVisible(layer),
        turn: (on: boolean) => tilemap.setLayerVisible(layer, on),
      })),
  );
  return [...tables, ...layers.reverse()];
}
