import { IsoError } from '../errors.js';
import type { Cell } from '../grid/cell.js';
import { placementOf, type Amounts, type Placement } from './blueprint.js';
import { isCellNumber } from './site.js';

export type Json = null | boolean | number | string | Json[] | { [name: string]: Json };

/** What a save keeps of an object besides its placement. */
export interface ObjectExtras {
  id?: string;
  /** Only those that `KEPT_ATTRIBUTE` allows. */
  attributes?: Record<string, string>;
  data?: Json;
}

export interface SavedObject extends Placement, ObjectExtras {
  /** It stood off the map or in another object when it was saved, as markup allows, so that is no sign of damage. */
  forced?: boolean;
}

/** Version 1 of the save format. It is kept for good: fields may be added, but none may change its meaning. */
export interface Save {
  version: 1;
  objects: SavedObject[];
  /** Those that belong to no owner. */
  resources: Amounts;
  owners: Record<string, { resources: Amounts }>;
  /** The cells that differ from the map's file. `layer` is a layer's id or name. */
  tiles: (Cell & { layer: number | string; gid: number })[];
  heights: (Cell & { height: number })[];
  data: Json;
}

/** Attributes that are data only: none of them runs a script, loads a file or styles the page. */
export const KEPT_ATTRIBUTE = /^(name|label|class|groups|z|data-[a-z0-9_.-]+)$/;

export function damagedSave(cause: string): IsoError {
  return new IsoError('bad-save', `The save is damaged: ${cause}. Nothing was loaded; use an earlier copy.`);
}

type Fields = Record<string, unknown>;
type Check<Value> = readonly [expected: string, accepts: (value: unknown) => value is Value];

const isText = (value: unknown): value is string => typeof value === 'string';
const TEXT: Check<string> = ['text', isText];
const CELL: Check<number> = ['a whole number', isCellNumber];
const NUMBER: Check<number> = ['a number', Number.isFinite as Check<number>[1]];
const FLAG: Check<boolean> = ['true or false', (value) => typeof value === 'boolean'];
const LIST: Check<unknown[]> = ['a list', Array.isArray];
// PHP writes an empty record as `[]`.
const RECORD: Check<Fields> = [
  'an object',
  (value): value is Fields => value instanceof Object && !(Array.isArray(value) && value.length),
];
const GID: Check<number> = [
  'a gid',
  (value): value is number => value === Number(typeof value === 'number' && value >>> 0),
];
const LAYER: Check<number | string> = ['a layer id or name', (value) => isText(value) || isCellNumber(value)];

function checked<Value>(value: unknown, path: string, [expected, accepts]: Check<Value>): Value {
  if (!accepts(value)) throw damagedSave(`${path} should be ${expected}`);
  return value;
}

type ReadField = <Value>(name: string, check: Check<Value>, fallback?: Value) => Value;

function fieldsOf(value: unknown, path: string): ReadField {
  const fields = checked(value, path, RECORD);
  // Other languages' writers put null for what is absent.
  return (name, check, fallback) => checked(fields[name] ?? fallback, `${path}.${name}`, check);
}

/** Maps a record's values. `Object.fromEntries` defines its keys, so one named `__proto__` is just a key. */
function mapRecord<Value>(record: Fields, read: (value: unknown, name: string) => Value): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, read(value, name)]));
}

function readResources(field: ReadField): Amounts {
  return mapRecord(field('resources', RECORD, {}), (amount, name) =>
    checked(amount, `the amount of "${name}"`, NUMBER),
  );
}

function readCell(field: ReadField): Cell {
  return { x: field('x', CELL), y: field('y', CELL) };
}

function readObject(field: ReadField, { data }: Fields): SavedObject {
  const attributes = mapRecord(field('attributes', RECORD, {}), (value, name) => {
    if (!KEPT_ATTRIBUTE.test(name)) throw damagedSave(`an object may not have the attribute "${name}"`);
    return checked(value, `the attribute "${name}"`, TEXT);
  });
  const placement = placementOf({
    type: field('type', TEXT),
    ...readCell(field),
    rotation: field('rotation', NUMBER, 0),
    flipX: field('flipX', FLAG, false),
    flipY: field('flipY', FLAG, false),
    owner: field('owner', TEXT, ''),
  });
  return {
    ...placement,
    id: field('id', TEXT, ''),
    attributes,
    data: data as Json,
    forced: field('forced', FLAG, false),
  };
}

/** Checks the shape of parsed JSON, and fills in what a save may leave out. Unknown fields are passed over. */
export function readSave(json: unknown): Save {
  const field = fieldsOf(json, 'save');
  const version = field('version', CELL);
  if (version > 1) {
    throw new IsoError(
      'newer-save',
      `The save is of version ${version}, and this iso-scene reads version 1. Update iso-scene.`,
    );
  }
  if (version < 1) throw damagedSave(`there is no version ${version}`);
  const list = <Item>(name: string, read: (field: ReadField, item: Fields) => Item, fallback?: []): Item[] =>
    field(name, LIST, fallback).map((item, i) => read(fieldsOf(item, `${name}[${i}]`), item as Fields));
  const { data = {} } = json as Fields;

  return {
    version: 1,
    objects: list('objects', readObject),
    resources: readResources(field),
    owners: mapRecord(field('owners', RECORD, {}), (owner, name) => ({
      resources: readResources(fieldsOf(owner, `owners.${name}`)),
    })),
    tiles: list('tiles', (tile) => ({ layer: tile('layer', LAYER), ...readCell(tile), gid: tile('gid', GID) }), []),
    heights: list('heights', (cell) => ({ ...readCell(cell), height: cell('height', NUMBER) }), []),
    data: data as Json,
  };
}
