export { IsoError } from '../../errors.js';
export type { DofusCell } from './cell-codec.js';
export { decodeMap, type DecodeOptions, type DofusMap, type DofusPathOptions } from './dofus-map.js';
