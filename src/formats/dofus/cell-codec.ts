import { IsoError } from '../../errors.js';
import { ALPHABET, digitAt } from './alphabet.js';

export const CELL_LENGTH = 10;

export interface DofusCell {
  active: boolean;
  /** Whether sight passes. */
  lineOfSight: boolean;
  /** 0 blocked, 1 blocked and interactive, 2 a trigger, 3 slow, 4 ordinary, 5 a paddock, 6 a road, 7 the fastest. */
  movement: number;
  ground: { number: number; level: number; slope: number; rotation: number; flipped: boolean };
  layer1: { number: number; rotation: number; flipped: boolean };
  layer2: { number: number; flipped: boolean; interactive: boolean };
}

type Part = 'ground' | 'layer1' | 'layer2';
type Fields = Record<string, number | boolean>;

/** The 60 bits, most significant first. A field that appears twice has its top bits first. */
const LAYOUT: [part: Part | null, name: string, bits: number][] = [
  [null, 'active', 1],
  ['ground', 'number', 2],
  ['layer1', 'number', 1],
  ['layer2', 'number', 1],
  [null, 'lineOfSight', 1],
  ['ground', 'rotation', 2],
  ['ground', 'level', 4],
  [null, 'movement', 3],
  ['ground', 'number', 9],
  ['ground', 'slope', 4],
  ['ground', 'flipped', 1],
  ['layer1', 'number', 13],
  ['layer1', 'rotation', 2],
  ['layer1', 'flipped', 1],
  ['layer2', 'flipped', 1],
  ['layer2', 'interactive', 1],
  ['layer2', 'number', 13],
];

function fieldsOf(cell: DofusCell, part: Part | null): Fields {
  return (part ? cell[part] : cell) as Fields;
}

export function decodeCell(text: string, start: number): DofusCell {
  const cell: DofusCell = {
    active: false,
    lineOfSight: false,
    movement: 0,
    ground: { number: 0, level: 0, slope: 0, rotation: 0, flipped: false },
    layer1: { number: 0, rotation: 0, flipped: false },
    layer2: { number: 0, flipped: false, interactive: false },
  };
  let unread = 0;
  let unreadBits = 0;
  for (const [part, name, bits] of LAYOUT) {
    for (; unreadBits < bits; unreadBits += 6) unread = (unread << 6) | digitAt(text, start++, 'map');
    unreadBits -= bits;
    const value = unread >> unreadBits;
    unread -= value << unreadBits;
    const fields = fieldsOf(cell, part);
    const before = fields[name];
    fields[name] = typeof before === 'boolean' ? value === 1 : (before << bits) | value;
  }
  return cell;
}

export function encodeCell(cell: DofusCell, id: number): string {
  const rest = structuredClone(cell);
  let binary = '';
  for (const [part, name, bits] of LAYOUT.toReversed()) {
    const fields = fieldsOf(rest, part);
    const value = Number(fields[name]);
    binary = (value % 2 ** bits).toString(2).padStart(bits, '0') + binary;
    fields[name] = value >>> 0 === value ? value >>> bits : NaN;
  }
  for (const [part, name] of LAYOUT) {
    if (fieldsOf(rest, part)[name] === 0) continue;
    const field = part ? `${part}.${name}` : name;
    throw new IsoError('bad-dofus-map', `${field} of cell ${id} is ${fieldsOf(cell, part)[name]}, which does not fit.`);
  }
  return binary.replace(/.{6}/g, (digit) => ALPHABET[parseInt(digit, 2)]);
}

export function isWalkable({ active, movement }: DofusCell): boolean {
  return active && movement >= 2;
}
