import type { XmlElement } from '../xml.js';
import type { Fields } from './fields.js';

const LAYER_TAGS = ['layer', 'objectgroup', 'imagelayer', 'group'];

function toPoints(text = ''): Fields[] {
  return (text.match(/\S+/g) ?? []).map((pair) => {
    const [x, y] = pair.split(',');
    return { x, y };
  });
}

/** The cells of a `<data>` or `<chunk>`: encoded text, or in the oldest form one `<tile>` each. */
function toCells({ children, text }: XmlElement): string | number[] {
  return children.length > 0 ? children.map(({ attributes }) => Number(attributes.gid ?? 0)) : text;
}

/** Reshapes an element of a TMX, TSX or TX file as Tiled's JSON format has it, so that one reader serves both. */
export function xmlToFields(element: XmlElement): Fields {
  const fields: Fields = { ...element.attributes };
  const lists: Record<string, Fields[]> = {};
  const append = (name: string, item: Fields): number => (lists[name] ??= []).push(item);

  for (const node of element.children) {
    const { name, attributes, children, text } = node;
    if (LAYER_TAGS.includes(name) && element.name !== 'tile') {
      append('layers', { ...xmlToFields(node), type: name === 'layer' ? 'tilelayer' : name });
    } else if (/^(tileset|tile|object)$/.test(name) && element.name !== 'template') {
      append(`${name}s`, xmlToFields(node));
    } else if (name === 'item') {
      append('value', xmlToFields(node));
    } else if (name === 'properties' || name === 'animation') {
      fields[name] = children.map(xmlToFields);
    } else if (name === 'polygon' || name === 'polyline') {
      fields[name] = toPoints(attributes.points);
    } else if (name === 'text') {
      fields.text = { ...attributes, text };
    } else if (name === 'image') {
      fields.image = attributes.source;
      fields.imagewidth = attributes.width;
      fields.imageheight = attributes.height;
      fields.transparentcolor = attributes.trans;
      if (children[0]) fields.image = `data:;base64,${children[0].text}`;
    } else if (name === 'data') {
      fields.encoding = attributes.encoding;
      fields.compression = attributes.compression;
      if (children[0]?.name !== 'chunk') fields.data = toCells(node);
      else fields.chunks = children.map((chunk) => ({ ...chunk.attributes, data: toCells(chunk) }));
    } else if (/^(ellipse|capsule|point)$/.test(name)) {
      fields[name] = true;
    } else if (/^(tileset|object|objectgroup|tileoffset)$/.test(name)) {
      fields[name] = xmlToFields(node);
    }
  }
  // Text of several lines is the element's content.
  if (/^(property|item)$/.test(element.name) && element.children.length === 0) fields.value ??= element.text;
  return Object.assign(fields, lists);
}
