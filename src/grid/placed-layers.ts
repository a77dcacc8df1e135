import type { Point } from '../math/vectors.js';
import type { GroupLayer, Layer } from './map-model.js';

/** A layer with the values of its groups applied. */
export interface PlacedLayer<Kind extends Layer = Exclude<Layer, GroupLayer>> {
  readonly layer: Kind;
  readonly visible: boolean;
  readonly offset: Point;
  readonly opacity: number;
  readonly parallax: Point;
  /** `#rrggbbaa`. */
  readonly tint: string | undefined;
  readonly blendMode: string;
  /** The layer and its groups, innermost first. */
  readonly lineage: Layer[];
}

function multiplyColors(a: string | undefined, b: string | undefined): string | undefined {
  if (!a || !b) return a ?? b;
  const channel = (color: string, at: number): number => parseInt(color.slice(at, at + 2) || 'ff', 16);
  const product = [1, 3, 5, 7].map((at) => Math.round((channel(a, at) * channel(b, at)) / 255));
  return `#${product.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

/** Every layer that is not a group, in drawing order. */
export function placeLayers(layers: Layer[], group?: PlacedLayer<Layer>): PlacedLayer[] {
  return layers.flatMap((layer): PlacedLayer[] => {
    const { offset = { x: 0, y: 0 }, parallax = { x: 1, y: 1 }, opacity = 1, visible = true } = group ?? {};
    const placed = {
      visible: visible && layer.visible,
      offset: { x: offset.x + layer.offset.x, y: offset.y + layer.offset.y },
      opacity: opacity * layer.opacity,
      parallax: { x: parallax.x * layer.parallax.x, y: parallax.y * layer.parallax.y },
      tint: multiplyColors(group?.tint, layer.tint),
      blendMode: layer.blendMode === 'normal' && group ? group.blendMode : layer.blendMode,
      lineage: [layer, ...(group?.lineage ?? [])],
    };
    return layer.type === 'group' ? placeLayers(layer.layers, { ...placed, layer }) : [{ ...placed, layer }];
  });
}
