import { PassOrder, useMapPixels } from '../../src/render/pass.js';
import type { IsoNode } from '../runtime/iso-node.js';

/** What a node's `draw` paints with. */
export interface NodePainter {
  /** In map pixels, with the origin at the node. */
  readonly context: CanvasRenderingContext2D;
}

/** The picture of a node that overrides `draw`. */
export interface Drawing {
  /** The node called `queueRedraw`. */
  redraw(): void;
  /** The node's placement changed. */
  move(): void;
  dispose(): void;
}

export function startDrawing(node: IsoNode): Drawing {
  const { stage } = node.scene!;
  const dispose = stage.add({
    order: PassOrder.above,
    draw(frame) {
      if (!node.isVisibleInTree()) return;
      useMapPixels(frame);
      const { x, y } = node.mapPosition;
      frame.context.translate(x, y);
      node.draw(frame);
    },
  });
  const redraw = (): void => stage.invalidate();
  return { redraw, move: redraw, dispose };
}
