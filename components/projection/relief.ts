import type { ReliefHost } from '../../src/render/relief-host.js';
import type { IsoNode } from '../runtime/iso-node.js';

/** Draws a map's heights and tall layers in depth order, and returns the function that takes them off. */
export function showRelief(_host: ReliefHost<IsoNode>): () => void {
  return () => {};
}
