import { IsoError } from '../errors.js';
import { parsePortableColor } from './portable-color.js';

/** Channels from 0 to 255, alpha from 0 to 1. */
export interface Rgba {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly a: number;
}

/** CSS text, or channels with an optional alpha. */
export type Color = string | { r: number; g: number; b: number; a?: number };

const REMEMBERED_COLORS = 4096;
const parsed = new Map<string, Rgba | undefined>();
let probe: OffscreenCanvasRenderingContext2D | undefined;

function parseWithCanvas(text: string): Rgba | undefined {
  const context = (probe ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!);
  // A canvas ignores a bad colour, so only then does the outcome depend on what was set before.
  const [normal, again] = ['#000', '#fff'].map((before) => {
    context.fillStyle = before;
    context.fillStyle = text;
    return context.fillStyle;
  });
  if (normal !== again) return undefined;
  if (normal.startsWith('#')) {
    const [r, g, b] = normal.match(/\w\w/g)!.map((pair) => parseInt(pair, 16));
    return { r, g, b, a: 1 };
  }
  if (normal.startsWith('rgba(')) {
    const [r, g, b, a] = normal.slice(5).split(',').map(parseFloat);
    return { r, g, b, a };
  }
  // Other colour spaces keep their notation, and have to be painted to be read.
  context.clearRect(0, 0, 1, 1);
  context.fillRect(0, 0, 1, 1);
  const [r, g, b, alpha] = context.getImageData(0, 0, 1, 1).data;
  return { r, g, b, a: alpha / 255 };
}

/** Any CSS colour in a browser or worker; hex, `rgb()`, `hsl()` and names in Node. */
export function parseColor(text: string): Rgba | undefined {
  if (!parsed.has(text)) {
    if (parsed.size >= REMEMBERED_COLORS) parsed.clear();
    parsed.set(text, (typeof OffscreenCanvas === 'undefined' ? parsePortableColor : parseWithCanvas)(text.trim()));
  }
  return parsed.get(text);
}

/** Throws unless `color` is one. `role` names it in the message. */
export function toRgba(color: Color, role: string): Rgba {
  const rgba = typeof color === 'string' ? parseColor(color) : { ...color, a: color?.a ?? 1 };
  if (rgba && [rgba.r, rgba.g, rgba.b, rgba.a * 255].every((channel) => channel >= 0 && channel <= 255)) return rgba;
  throw new IsoError(
    'bad-color',
    `${role} is ${JSON.stringify(color)}. Use a CSS colour, or {r, g, b} with channels from 0 to 255.`,
  );
}

/** `#rrggbb`, or `#rrggbbaa` when translucent. */
export function formatColor({ r, g, b, a }: Rgba): string {
  const channels = a < 1 ? [r, g, b, a * 255] : [r, g, b];
  return `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`;
}
