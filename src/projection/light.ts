import { formatColor, type Rgba } from '../math/color.js';
import { clamp, type Point3 } from '../math/vectors.js';
import { dot, normalize } from './vector3.js';

export interface Light {
  /** Towards the light, at any length. */
  readonly direction: Point3;
  readonly color: Rgba;
  /** How far apart lit and shaded faces are; 0 makes them alike. */
  readonly difference: number;
}

export const DEFAULT_LIGHT: Light = {
  direction: { x: 2, y: -1, z: 3 },
  color: { r: 255, g: 255, b: 255, a: 1 },
  difference: 0.2,
};

/** How squarely the default light meets the ground. Such a face shows its own colour, so pale ones do not wash out. */
const NEUTRAL_EXPOSURE = 3 / 14 ** 0.5;
const CONTRAST = 1.4;
/** Weak channels darken this much faster, which keeps shaded faces rich instead of grey. */
const SHADE_SATURATION = 0.9;

/** The CSS colour of a face with this unit normal. */
export function shade(color: Rgba, normal: Point3, light: Light): string {
  const exposure = dot(normal, normalize(light.direction)) - NEUTRAL_EXPOSURE;
  const change = clamp(exposure * light.difference * CONTRAST, -1, 1);
  const strongest = Math.max(color.r, color.g, color.b, 1);
  const lit = (own: number, lamp: number): number => {
    const value =
      change > 0 ? own + (255 - own) * change : own * (1 + change) ** (1 + SHADE_SATURATION * (1 - own / strongest));
    return (value * lamp) / 255;
  };
  return formatColor({
    r: lit(color.r, light.color.r),
    g: lit(color.g, light.color.g),
    b: lit(color.b, light.color.b),
    a: color.a,
  });
}
