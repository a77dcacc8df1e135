import { IsoNode } from '../../components/runtime/iso-node.js';
import { rectContains } from '../../src/math/rect.js';
import { PassOrder, useMapPixels } from '../../src/render/pass.js';

/** A red 400×200 rectangle around a node: the least content that a scene can fit, draw and pick. */
export class Patch extends IsoNode {
  get rect() {
    const { x, y } = this.mapPosition;
    return { x: x - 200, y: y - 100, width: 400, height: 200 };
  }

  onSceneEnter() {
    this.addExitTask(
      this.scene.stage.add({
        order: PassOrder.ground,
        bounds: () => this.rect,
        pick: (pixel) => (rectContains(this.rect, pixel) ? { owner: this } : null),
        draw: (frame) => {
          const { x, y, width, height } = this.rect;
          useMapPixels(frame);
          frame.context.fillStyle = 'red';
          frame.context.fillRect(x, y, width, height);
        },
      }),
    );
  }

  onPlacementChange() {
    this.scene.stage.invalidate();
    this.scene.stage.contentChanged();
  }
}

customElements.define('test-patch', Patch);

export const PATCH = '<test-patch></test-patch>';
