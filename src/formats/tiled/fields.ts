// Typed access to a Tiled file. XML gives every value as text and JSON may hold anything, so each read converts and
// checks. Faults are thrown as `SyntaxError`, and `TiledFile` adds the name of the file.

/** An object of Tiled's JSON format, unchecked. */
export type Fields = Record<string, unknown>;

function invalid(name: string, value: unknown, expected: string): never {
  const found = value === undefined ? 'missing' : typeof value === 'object' ? 'a structure' : `"${value}"`;
  throw new SyntaxError(`"${name}" is ${found.slice(0, 60)}, but must be ${expected}`);
}

/** Without a fallback the field is required. */
export function number(fields: Fields, name: string, fallback?: number): number {
  const value = fields[name] ?? fallback;
  const result = typeof value === 'string' ? Number(value.trim() || fallback) : value;
  return Number.isFinite(result) ? (result as number) : invalid(name, value, 'a number');
}

export function whole(fields: Fields, name: string, fallback?: number, min = 0, max = 2 ** 29): number {
  const value = number(fields, name, fallback);
  const fits = Number.isInteger(value) && value >= min && value <= max;
  return fits ? value : invalid(name, value, `a whole number from ${min} to ${max}`);
}

export function text(fields: Fields, name: string, fallback = ''): string {
  const value = fields[name] ?? fallback;
  // The copy matters: a slice of the file's text would keep all of that text in memory.
  return typeof value === 'object' ? invalid(name, value, 'text') : ` ${value}`.slice(1);
}

export function flag(fields: Fields, name: string, fallback = false): boolean {
  return /^(1|true)$/i.test(text(fields, name, String(fallback)));
}

/** The first choice is the default. */
export function keyword<const Choice extends string>(fields: Fields, name: string, choices: readonly Choice[]): Choice {
  const value = text(fields, name) || choices[0];
  return choices.find((choice) => choice === value) ?? invalid(name, value, `one of ${choices.join(', ')}`);
}

/** As CSS writes it: Tiled puts alpha first and may leave out the `#`. */
export function color(fields: Fields, name: string): string | undefined {
  const value = text(fields, name).toLowerCase();
  if (!value) return undefined;
  const [, alpha = '', rgb] = /^#?([\da-f]{2})?([\da-f]{6})$/.exec(value) ?? invalid(name, value, 'a hex colour');
  return `#${rgb}${alpha}`;
}

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

export function child(fields: Fields, name: string): Fields {
  const value = fields[name] ?? {};
  return isFields(value) ? value : invalid(name, value, 'an object');
}

export function children(fields: Fields, name: string): Fields[] {
  const value = fields[name] ?? [];
  return Array.isArray(value) && value.every(isFields) ? value : invalid(name, value, 'a list of objects');
}

/** Fields that come in pairs, such as `offsetx` and `offsety`. */
export function point(fields: Fields, prefix = '', fallback = 0): { x: number; y: number } {
  return { x: number(fields, `${prefix}x`, fallback), y: number(fields, `${prefix}y`, fallback) };
}
