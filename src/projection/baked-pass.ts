import { BakedPicture } from '../render/baked-picture.js';
import type { Frame, Pass, View } from '../render/pass.js';
import type { ReliefHost } from '../render/relief-host.js';
import type { Stage } from '../render/stage.js';
import type { Painter } from '../render/surface.js';

/** Puts one painter of a map on the stage, baked, until `remove`. */
export class BakedPass implements Pass {
  readonly picture: BakedPicture;
  readonly #host: ReliefHost;
  readonly #takeOff: () => void;

  constructor(
    stage: Stage,
    host: ReliefHost,
    painter: Painter,
    readonly order: number,
  ) {
    this.#host = host;
    this.picture = new BakedPicture(stage, host.map, painter);
    this.#takeOff = stage.add(this);
  }

  get cacheBytes(): number {
    return this.picture.cache.bytes;
  }

  prepare(_view: View, time: number): void {
    this.picture.prepare(time);
  }

  nextChange(): number {
    return this.picture.nextChange;
  }

  draw(frame: Frame): void {
    frame.context.globalAlpha = this.#host.opacity;
    this.picture.draw(frame, this.#host.offset);
  }

  dropCaches(): void {
    this.picture.cache.clear();
  }

  remove(): void {
    this.#takeOff();
    this.dropCaches();
  }
}
