// Loaded on demand: the text objects of a map, and the outlines of its shapes.
import type { ObjectText } from '../grid/map-model.js';
import { objectMatrix } from '../grid/object-outline.js';
import type { TileMap } from '../grid/tile-map.js';
import type { PlacedObject } from './map-objects.js';
import type { Target } from './surface.js';

const OUTLINE_COLOR = '#a0a0a4';
const OUTLINE_FILL_ALPHA = 0.2;
const POINT_RADIUS = 5;
const GENERIC_FAMILIES = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui)$/i;

/** Breaks a paragraph at spaces, and within a word that is too long by itself. */
function wrapParagraph(paragraph: string, fits: (line: string) => boolean): string[] {
  const lines = [''];
  const append = (piece: string): void => {
    const line = lines.at(-1)!;
    if (!line || fits((line + piece).trimEnd())) lines[lines.length - 1] += piece;
    else lines.push(piece);
  };
  for (const word of paragraph.match(/\s*\S+\s*/g) ?? []) {
    if (fits(word.trimEnd())) append(word);
    else [...word].forEach(append);
  }
  return lines.map((line) => line.trimEnd());
}

function drawText(context: Target['context'], text: ObjectText, width: number, height: number): void {
  const { pixelSize, fontFamily, horizontalAlign, verticalAlign } = text;
  const family = GENERIC_FAMILIES.test(fontFamily) ? fontFamily : JSON.stringify(fontFamily);
  context.font = `${text.italic ? 'italic ' : ''}${text.bold ? 'bold ' : ''}${pixelSize}px ${family}, sans-serif`;
  context.fontKerning = text.kerning ? 'normal' : 'none';
  context.fillStyle = text.color;
  context.textAlign = 'left';
  const widthOf = (line: string): number => context.measureText(line).width;
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = context.measureText('');
  const paragraphs = text.text
    .split(/\r?\n/)
    .map((paragraph) => (text.wrap ? wrapParagraph(paragraph, (line) => widthOf(line) <= width) : [paragraph]));
  const spareHeight = height - paragraphs.flat().length * (ascent + descent);
  let baseline = ascent + spareHeight * { top: 0, center: 0.5, bottom: 1 }[verticalAlign];

  // Tiled cuts text off at its box.
  context.beginPath();
  context.rect(0, 0, width, height);
  context.clip();
  for (const lines of paragraphs) {
    lines.forEach((line, index) => {
      const spare = width - widthOf(line);
      const words = horizontalAlign === 'justify' && index < lines.length - 1 ? line.split(/(?<= )/) : [line];
      const left = spare * { left: 0, justify: 0, center: 0.5, right: 1 }[horizontalAlign];
      let x = left;
      words.forEach((word, i) => {
        if (i > 0) x += spare / (words.length - 1);
        context.fillText(word, x, baseline);
        x += widthOf(word);
      });
      const thickness = Math.max(1, pixelSize / 14);
      if (text.underline) context.fillRect(left, baseline + thickness, x - left, thickness);
      if (text.strikeout) context.fillRect(left, baseline - ascent / 3, x - left, thickness);
      baseline += ascent + descent;
    });
  }
}

/** Draws a text object, or the outline of a shape in its layer's colour. */
export function drawMark(target: Target, map: TileMap, { object, outline }: PlacedObject, color = OUTLINE_COLOR): void {
  const { context, scale, offsetX, offsetY } = target;
  const [origin] = outline;
  const [a, b, c, d] = object.text ? objectMatrix(map, object) : [1, 0, 0, 1];
  context.save();
  context.setTransform(
    a * scale,
    b * scale,
    c * scale,
    d * scale,
    origin.x * scale + offsetX,
    origin.y * scale + offsetY,
  );
  if (object.text) {
    drawText(context, object.text, object.width, object.height);
  } else {
    context.beginPath();
    if (!object.points && !object.width && !object.height) context.arc(0, 0, POINT_RADIUS, 0, 2 * Math.PI);
    else for (const { x, y } of outline) context.lineTo(x - origin.x, y - origin.y);
    const isOpen = object.shape === 'polyline';
    if (!isOpen) context.closePath();
    context.strokeStyle = context.fillStyle = color;
    context.lineJoin = context.lineCap = 'round';
    context.lineWidth = 2 / Math.min(scale, 1);
    context.stroke();
    context.globalAlpha *= OUTLINE_FILL_ALPHA;
    if (!isOpen) context.fill();
  }
  context.restore();
}
