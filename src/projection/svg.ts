import { isOpaque } from './figure.js';
import type { PreparedScene, RenderCommand } from './scene-projector.js';

/** Escapes markup, and replaces the characters that XML forbids even when escaped. */
function escape(value: unknown): string {
  return String(value)
    .replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function attributes(values: Record<string, unknown>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escape(value)}"`))
    .join('');
}

function element(command: RenderCommand): string {
  const { id, ownerNodeId, points, color, lineWidth } = command;
  return `<${lineWidth ? 'polyline' : 'polygon'}${attributes({
    'data-id': id,
    'data-owner': ownerNodeId,
    points: points.map(({ x, y }) => `${Math.round(x * 100) / 100},${Math.round(y * 100) / 100}`).join(' '),
    fill: lineWidth ? 'none' : color,
    stroke: lineWidth || isOpaque(command) ? color : undefined,
    'stroke-width': lineWidth,
  })}/>\n`;
}

/** A standalone SVG picture of a prepared scene. Each face carries its command's id as `data-id`. */
export function toSVG({ width, height, commands }: PreparedScene): string {
  const root = attributes({ xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` });
  return `<svg${root} stroke-width="0.7" stroke-linejoin="round" stroke-linecap="round">\n${commands.map(element).join('')}</svg>\n`;
}
