import type { IsoScene } from '../scene/iso-scene.js';

export function install(_scene: IsoScene): () => void {
  return () => {};
}
