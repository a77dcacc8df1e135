import { colord, extend, type Plugin } from 'colord';
import names from 'colord/plugins/names';
import type { Rgba } from './color.js';

/** Hex, `rgb()`, `hsl()` and names, for where there is no canvas to ask. The browser bundles leave this file out. */
export function parsePortableColor(text: string): Rgba | undefined {
  // The plugin's typings describe its CommonJS build.
  extend([names as unknown as Plugin]);
  const color = colord(text);
  return color.isValid() ? color.toRgb() : undefined;
}
