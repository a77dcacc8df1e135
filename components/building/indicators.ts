import { tidy, type CheckedCell } from '../../src/building/verdict.js';
import type { Cell } from '../../src/grid/cell.js';
import { boundsOf } from '../../src/math/rect.js';
import type { Point } from '../../src/math/vectors.js';
import { PassOrder, useMapPixels, type Frame } from '../../src/render/pass.js';
import { visualSettings } from '../../src/runtime/settings.js';
import type { IsoNode } from '../runtime/iso-node.js';
import './placement-indicator.js';
import type { PlacementIndicator } from './placement-indicator.js';

/** The shares of a cell that its mark and its cross span. */
const MARK_SIZE = 0.9;
const CROSS_SIZE = 0.34;

function shrunk(outline: Point[], share: number): Point[] {
  const mean = (axis: keyof Point): number => outline.reduce((sum, point) => sum + point[axis], 0) / outline.length;
  const center = { x: mean('x'), y: mean('y') };
  return outline.map(({ x, y }) => ({ x: center.x + (x - center.x) * share, y: center.y + (y - center.y) * share }));
}

function crossWithin(outline: Point[]): Point[][] {
  const { x, y, width, height } = boundsOf(shrunk(outline, CROSS_SIZE));
  return [y, y + height].map((start) => [
    { x, y: start },
    { x: x + width, y: 2 * y + height - start },
  ]);
}

function trace(frame: Frame, paths: Point[][]): void {
  const { context } = frame;
  useMapPixels(frame);
  context.beginPath();
  for (const path of paths) {
    path.forEach(({ x, y }, i) => (i ? context.lineTo(x, y) : context.moveTo(x, y)));
    context.closePath();
  }
}

/** An edge of another colour lets a line show on any ground. */
function strokeEdged(frame: Frame, paths: Point[][], color: string, edge: string, thickness: number): void {
  const { context, pixelRatio, scale } = frame;
  trace(frame, paths);
  context.lineJoin = 'round';
  for (const [style, width] of [[edge, thickness + 2] as const, [color, thickness] as const]) {
    context.strokeStyle = style;
    context.lineWidth = (width * pixelRatio) / scale;
    context.stroke();
  }
}

/** A holder's marked cells: its `<placement-indicator>` children, and their picture on the overlay. */
export class Indicators {
  readonly #holder: IsoNode;
  readonly #elements: PlacementIndicator[] = [];
  #cursor: Cell | null = null;
  #removers: (() => void)[] = [];

  constructor(holder: IsoNode) {
    this.#holder = holder;
  }

  /** `cursor` is outlined while there is no cell to mark. */
  show(cells: readonly CheckedCell[], cursor: Cell | null): void {
    const holder = this.#holder;
    const { space, stage } = holder.scene!;
    for (const spare of this.#elements.splice(cells.length)) spare.remove();
    cells.forEach(({ x, y, ok }, i) => {
      const indicator = (this.#elements[i] ??= holder.appendChild(document.createElement('placement-indicator')));
      const world = space.orientation.toWorld(x, y);
      const local = holder.placement.world.applyInverse(world.x, world.y);
      Object.assign(indicator, { x: tidy(local.x - 0.5), y: tidy(local.y - 0.5), cell: { x, y }, valid: ok });
    });
    this.#cursor = cells.length ? null : cursor;

    if (!cells.length && !cursor) return this.clear();
    stage.invalidateOverlay();
    if (this.#removers.length) return;
    // The fills lie under the preview, and the lines over it, where it cannot hide them.
    this.#removers = [
      stage.add({ order: PassOrder.decals, overlay: true, draw: (frame) => this.#drawFills(frame) }),
      stage.add({ order: PassOrder.above, overlay: true, draw: (frame) => this.#drawLines(frame) }),
    ];
  }

  clear(): void {
    for (const indicator of this.#elements.splice(0)) indicator.remove();
    for (const remove of this.#removers.splice(0)) remove();
  }

  #cells(valid: boolean): Cell[] {
    return this.#elements.filter((indicator) => indicator.valid === valid).map(({ cell }) => cell);
  }

  #outline(frame: Frame, cell: Cell): Point[] {
    const { space } = this.#holder.scene!;
    return space.cellOutline(space.nearestCopy(cell, frame.center));
  }

  /** The cells to mark, in their colours. */
  #marks(frame: Frame): { outlines: Point[][]; color: string }[] {
    const { validColor, invalidColor, cursorColor } = this.#holder.services.settings.get(visualSettings);
    const group = (cells: Cell[], color: string): { outlines: Point[][]; color: string } => ({
      outlines: cells.map((cell) => shrunk(this.#outline(frame, cell), MARK_SIZE)),
      color,
    });
    const cursor = this.#cursor ? [this.#cursor] : [];
    return [group(this.#cells(true), validColor), group(this.#cells(false), invalidColor), group(cursor, cursorColor)];
  }

  #drawFills(frame: Frame): void {
    const { context } = frame;
    context.globalAlpha = this.#cursor ? 0.2 : 0.5;
    for (const { outlines, color } of this.#marks(frame)) {
      trace(frame, outlines);
      context.fillStyle = color;
      context.fill();
    }
  }

  #drawLines(frame: Frame): void {
    const marks = this.#marks(frame);
    for (const { outlines, color } of marks) strokeEdged(frame, outlines, color, '#0004', 1.5);
    const [, failing] = marks;
    strokeEdged(frame, failing.outlines.flatMap(crossWithin), '#fff', failing.color, 3);
  }
}
