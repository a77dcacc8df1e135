import type { IsoScene } from './iso-scene.js';

/** Adds itself to a scene, and returns the function that takes it off. */
export interface AddOn {
  install(scene: IsoScene): () => void;
}

/** Parts that few pages use, by the property that turns each on. They load on demand. */
const LOADERS = {
  controls: (): Promise<AddOn> => import('../places/scene-controls.js'),
  deepLink: (): Promise<AddOn> => import('../places/deep-link.js'),
};

type Name = keyof typeof LOADERS;

/** Keeps a scene's add-ons in step with its attributes. */
export class AddOns {
  readonly #scene: IsoScene;
  readonly #removers = new Map<Name, () => void>();

  constructor(scene: IsoScene) {
    this.#scene = scene;
  }

  /** Without a property, all of them. */
  update(property?: string): void {
    for (const name of Object.keys(LOADERS) as Name[]) {
      if (property ? property !== name : !this.#scene[name]) continue;
      this.#remove(name);
      this.#scene.runLoad(async (signal) => {
        const addOn = this.#scene[name] && (await LOADERS[name]());
        if (addOn && !signal.aborted) this.#removers.set(name, addOn.install(this.#scene));
      }, name);
    }
  }

  removeAll(): void {
    for (const name of this.#removers.keys()) this.#remove(name);
  }

  #remove(name: Name): void {
    this.#removers.get(name)?.();
    this.#removers.delete(name);
  }
}
