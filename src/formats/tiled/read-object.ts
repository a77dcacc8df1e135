import type { MapObject, ObjectText, Properties } from '../../grid/map-model.js';
import { child, children, color, flag, keyword, number, point, text, whole, type Fields } from './fields.js';

const SHAPES = ['polygon', 'polyline', 'text', 'ellipse', 'capsule', 'point'] as const;

function shapeOf(fields: Fields): (typeof SHAPES)[number] | undefined {
  return SHAPES.find((shape) => fields[shape]);
}

/** Tiled 1.9 saves `class`; the versions before and after it save `type`. */
export function classOf(fields: Fields): string {
  return text(fields, 'class') || text(fields, 'type');
}

export function gidOf(fields: Fields): number {
  return whole(fields, 'gid', 0, -(2 ** 31), 2 ** 32 - 1) >>> 0;
}

function readText(fields: Fields): ObjectText {
  return {
    text: text(fields, 'text'),
    fontFamily: text(fields, 'fontfamily', 'sans-serif'),
    pixelSize: number(fields, 'pixelsize', 16),
    color: color(fields, 'color') ?? '#000000',
    wrap: flag(fields, 'wrap'),
    bold: flag(fields, 'bold'),
    italic: flag(fields, 'italic'),
    underline: flag(fields, 'underline'),
    strikeout: flag(fields, 'strikeout'),
    kerning: flag(fields, 'kerning', true),
    horizontalAlign: keyword(fields, 'halign', ['left', 'center', 'right', 'justify']),
    verticalAlign: keyword(fields, 'valign', ['top', 'center', 'bottom']),
  };
}

/** An object's own fields over those of its template. `gid` and `properties` depend on their files, so come ready. */
export function readObject(own: Fields, template: Fields, gid: number, properties: Properties): MapObject {
  const fields = own.template ? { ...template, ...own } : own;
  const shape = gid ? 'tile' : (shapeOf(own) ?? shapeOf(template) ?? 'rectangle');
  const object: MapObject = {
    id: whole(own, 'id', 0),
    name: text(fields, 'name'),
    class: classOf(own) || classOf(template),
    shape,
    x: number(fields, 'x', 0),
    y: number(fields, 'y', 0),
    width: number(fields, 'width', 0),
    height: number(fields, 'height', 0),
    rotation: number(fields, 'rotation', 0),
    opacity: number(fields, 'opacity', 1),
    visible: flag(fields, 'visible', true),
    gid,
    properties,
  };
  if (shape === 'polygon' || shape === 'polyline') object.points = children(fields, shape).map((each) => point(each));
  if (shape === 'text') object.text = readText(child(fields, 'text'));
  return object;
}
