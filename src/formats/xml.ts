import { checkLimit } from '../limits.js';

export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: XmlElement[];
  text: string;
}

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const MARKUP = /<(?:(\/?)([^\s<>/!?="']+)|!--.*?-->|\?.*?\?>|!\[CDATA\[(.*?)\]\]>|!DOCTYPE[^>[]*>)/sy;
const ATTRIBUTE = /\s+([^\s<>/="']+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/y;
const TAG_END = /\s*(\/?)>/y;

function unescape(text: string): string {
  return text.replace(/&(?:(lt|gt|amp|quot|apos)|#(\d+|x[\da-fA-F]+));/g, (_, name?: string, code?: string) =>
    name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code}`)),
  );
}

/**
 * Reads the XML that editors write: no namespaces, and no entities of a file's own. `DOMParser` is missing in Node and
 * workers, and Trusted Types forbid it. Malformed text is a `SyntaxError`; `subject` names the file past a limit.
 */
export function parseXml(source: string, subject: string): XmlElement {
  const top: XmlElement = { name: '', attributes: {}, children: [], text: '' };
  const open = [top];
  let position = 0;
  let count = 0;

  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = position;
    const match = pattern.exec(source);
    if (match) position = pattern.lastIndex;
    return match;
  };
  const fail = (): never => {
    const line = source.slice(0, position).split('\n').length;
    const isCut = !source.includes('>', position - 1) || position === source.length;
    throw new SyntaxError(`its XML is ${isCut ? 'cut short' : 'malformed'} at line ${line}`);
  };

  for (let start; (start = source.indexOf('<', position)) >= 0;) {
    const parent = open.at(-1)!;
    parent.text += unescape(source.slice(position, start));
    position = start;
    const [, closes, name, literalText = ''] = take(MARKUP) ?? fail();
    if (!name) {
      parent.text += literalText;
    } else if (closes) {
      if (open.pop()!.name !== name || !take(TAG_END)) fail();
    } else {
      const element: XmlElement = { name, attributes: {}, children: [], text: '' };
      for (let match; (match = take(ATTRIBUTE));) element.attributes[match[1]] = unescape(match[2] ?? match[3]);
      parent.children.push(element);
      const [, isEmpty] = take(TAG_END) ?? fail();
      if (!isEmpty) checkLimit('nesting', open.push(element) - 1, subject);
      checkLimit('xmlElements', ++count, subject);
    }
  }
  position = source.length;
  return open.length === 1 && top.children.length === 1 ? top.children[0] : fail();
}
