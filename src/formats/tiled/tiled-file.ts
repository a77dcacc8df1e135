import { IsoError, messageOf } from '../../errors.js';
import { emptyProperties, type ImageSource, type Properties, type PropertyValue } from '../../grid/map-model.js';
import { checkLimit } from '../../limits.js';
import { decodeBase64, decodeText, type DecodeOptions } from '../decode-text.js';
import { fetchFile, type FetchOptions } from '../fetch-bytes.js';
import { describeFile, resolvePath, type ResolveUrl } from '../urls.js';
import { parseXml } from '../xml.js';
import { child, children, color, flag, isFields, number, text, type Fields } from './fields.js';
import { xmlToFields } from './xml-to-fields.js';

export interface TiledOptions extends Pick<FetchOptions, 'signal' | 'fetch'>, Omit<DecodeOptions, 'name'> {
  resolveUrl?: ResolveUrl;
}

type FileKind = 'map' | 'tileset' | 'template';

/** Whether text is XML or JSON. A text grid may start with `<` or `{` as well. */
export function isTiledText(source: string): boolean {
  return /^\s*(<[?!]|<[a-z]\w+(\s+\w+\s*=|\s*>\s*<)|<map\b|\{\s*("|\}|$))/i.test(source);
}

/** One file of a map, and the reading that depends on where that file is. */
export class TiledFile {
  readonly url: string;
  /** For messages. */
  readonly name: string;
  readonly #kind: FileKind;
  readonly #options: TiledOptions;

  constructor(kind: FileKind, url: string, options: TiledOptions, referrer?: string) {
    this.url = url;
    this.name = describeFile(url, referrer) || 'The inline map';
    this.#kind = kind;
    this.#options = options;
  }

  /** Parses the file and hands it to a reader. Whatever is wrong with it becomes an `IsoError` that names it. */
  async read<T>(source: string, reader: (fields: Fields, file: TiledFile) => T | Promise<T>): Promise<T> {
    try {
      return await reader(this.#parse(source), this);
    } catch (cause) {
      this.#options.signal?.throwIfAborted();
      if (cause instanceof IsoError) throw cause;
      const message = `${this.name} is not a valid ${this.#kind}: ${messageOf(cause)}. Save it again from Tiled.`;
      throw new IsoError(`bad-${this.#kind}` as const, message, { cause, url: this.url });
    }
  }

  /** Fetches and reads a file that this one refers to. */
  async open<T>(kind: FileKind, url: string, reader: (fields: Fields, file: TiledFile) => T | Promise<T>): Promise<T> {
    const { signal, fetch, encoding, warn } = this.#options;
    const fetched = await fetchFile(url, { signal, fetch, referrer: this.url });
    const file = new TiledFile(kind, fetched.url, this.#options, this.url);
    return file.read(decodeText(fetched.bytes, { name: file.name, encoding, warn }), reader);
  }

  resolve(path: string): string {
    return resolvePath(path, this.url, this.#options.resolveUrl);
  }

  image(fields: Fields): ImageSource | undefined {
    const path = text(fields, 'image');
    if (!path) return undefined;
    // As bytes, an embedded image needs no `data:` source in the page's security policy.
    const embedded = /^data:[^,]*;base64,/.exec(path);
    return {
      url: embedded ? 'an embedded image' : this.resolve(path),
      bytes: embedded ? decodeBase64(path.slice(embedded[0].length)) : undefined,
      referrer: this.url,
      width: number(fields, 'imagewidth', 0) || undefined,
      height: number(fields, 'imageheight', 0) || undefined,
      transparentColor: color(fields, 'transparentcolor')?.slice(0, 7),
    };
  }

  properties(owner: Fields, depth = 0): Properties {
    const given = child(owner, 'properties');
    const types = child(owner, 'propertytypes');
    // Class members in JSON, and all properties in JSON before Tiled 1.2, are an object of plain values.
    const list = Array.isArray(given)
      ? children(owner, 'properties')
      : Object.entries(given).map(([name, value]) => ({ name, value, type: types[name] }));
    const properties = emptyProperties();
    for (const property of list) properties[text(property, 'name')] = this.#propertyValue(property, depth + 1);
    return properties;
  }

  #propertyValue(property: Fields, depth: number): PropertyValue {
    checkLimit('nesting', depth, this.name);
    const { type, value } = property;
    if (type === 'list' || Array.isArray(value)) {
      return ((value || []) as unknown[]).map((item) =>
        this.#propertyValue(isFields(item) ? item : { value: item }, depth + 1),
      );
    }
    if (isFields(value)) return this.properties({ properties: value }, depth);
    if (type === 'class') return this.properties(property, depth);
    if (type === 'bool' || typeof value === 'boolean') return flag(property, 'value');
    if (type === 'int' || type === 'float' || type === 'object' || typeof value === 'number') {
      return number(property, 'value', 0);
    }
    if (type === 'color') return color(property, 'value') ?? '';
    const content = text(property, 'value');
    return type === 'file' && content ? this.resolve(content) : content;
  }

  #parse(source: string): Fields {
    if (!isTiledText(source)) throw new SyntaxError('it is neither XML nor JSON');
    const root = /^\s*</.test(source) ? parseXml(source, this.name) : undefined;
    const fields = root ? xmlToFields(root) : parseJson(source);
    const kind = root?.name ?? text(fields, 'type', this.#kind);
    if (kind !== this.#kind) throw new SyntaxError(`it holds a "${kind}" instead`);
    return fields;
  }
}

function parseJson(source: string): Fields {
  try {
    return JSON.parse(source) as Fields;
  } catch (error) {
    throw new SyntaxError(`its JSON is malformed or cut short (${messageOf(error)})`, { cause: error });
  }
}
