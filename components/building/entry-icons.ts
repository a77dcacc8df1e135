import { warn } from '../runtime/warn.js';
import type { IsoScene } from '../scene/iso-scene.js';
import type { IsoPlaceable } from './iso-placeable.js';

/** Enough for the icon's box on a dense screen. */
const ICON_PIXELS = 128;

interface Drawing {
  /** What it was drawn from. */
  sources: unknown[];
  canvas?: HTMLCanvasElement | null;
}

let drawings = 0;

/** The pictures of one list entry: each variant's `icon`, or else a drawing of its look. */
export class EntryIcons {
  readonly #entry: Element & { requestUpdate(): void };
  readonly #drawn = new WeakMap<IsoPlaceable, Drawing>();
  readonly #images = new Map<string, HTMLImageElement | null>();

  constructor(entry: Element & { requestUpdate(): void }) {
    this.#entry = entry;
  }

  /** Nothing while it is on its way. The entry renders again when it is there. */
  get(address: string | undefined, placeable: IsoPlaceable | undefined, scene: IsoScene | undefined): Element | null {
    return (address && this.#image(address)) || (placeable && scene && this.#drawing(placeable, scene)) || null;
  }

  #image(src: string): HTMLImageElement | null {
    if (!this.#images.has(src)) {
      const image = Object.assign(new Image(), { src, alt: '', draggable: false });
      image.onerror = () => {
        warn(this.#entry, `could not load the icon "${src}", so the look is drawn instead. Check the address.`);
        this.#images.set(src, null);
        this.#entry.requestUpdate();
      };
      this.#images.set(src, image);
    }
    return this.#images.get(src)!;
  }

  #drawing(placeable: IsoPlaceable, scene: IsoScene): HTMLCanvasElement | null | undefined {
    const sources = [placeable.lookVersion, scene.space.orientation, scene.space.projection];
    const last = this.#drawn.get(placeable);
    if (last?.sources.every((source, i) => source === sources[i])) return last.canvas;

    const drawing: Drawing = { sources, canvas: last?.canvas };
    this.#drawn.set(placeable, drawing);
    scene.runLoad(async () => {
      const { drawIcon } = await import('../projection/icon.js');
      drawing.canvas = await drawIcon(placeable, scene, ICON_PIXELS);
      this.#entry.requestUpdate();
    }, `icon ${drawings++}`);
    return drawing.canvas;
  }
}
