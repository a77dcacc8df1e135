import { IsoError } from './errors.js';

/** The most that the library accepts. Assign to a member to change it for the whole page. */
export const limits = {
  /** Bytes in one file. */
  fileBytes: 2 ** 28,
  /** Tilesets and templates that one map uses. */
  files: 4096,
  /** Stored cells over all the layers of a map. Empty blocks of 32×32 are not stored. */
  cells: 2 ** 27,
  /** Bytes of tile data in one map, once unpacked. */
  decompressedBytes: 2 ** 30,
  /** Layers and groups in one map. */
  layers: 4096,
  /** Depth of groups, properties, XML elements and instances. */
  nesting: 100,
  /** Objects in one map or save, and rows in one table. */
  objects: 500_000,
  /** Elements that one `<iso-instance>` makes, with those inside it. */
  instanceNodes: 100_000,
  /** Elements in one XML file. */
  xmlElements: 5_000_000,
  /** Pixels along one side of an image. */
  imageSide: 32_767,
  /** Pixels in one image. */
  imagePixels: 2 ** 28,
  /** Milliseconds that a download may go without receiving anything. */
  stallTime: 30_000,
};

/** Refuses an amount past a limit. Call it before allocating. `subject` names the file or element. */
export function checkLimit(name: keyof typeof limits, amount: number, subject: string): void {
  if (amount <= limits[name]) return;
  throw new IsoError(
    'limit-exceeded',
    `${subject} is too large: it needs ${amount}, and limits.${name} is ${limits[name]}. Reduce it, or raise the limit.`,
  );
}
