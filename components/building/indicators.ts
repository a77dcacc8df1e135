import { tidy, type CheckedCell } from '../../src/building/verdict.js';
import type { Cell } from '../../src/grid/cell.js';
import type { Point } from '../../src/math/vectors.js';
import { PassOrder, useMapPixels, type Frame } from '../../src/render/pass.js';
import { visualSettings } from '../../src/runtime/settings.js';
import type { IsoNode } from '../runtime/iso-node.js';
import './placement-indicator.js';
import type { PlacementIndicator } from './placement-indicator.js';

/** The shares of a cell that its mark and its cross span. */
const MARK_SIZE = 0.9;
const CROSS_SIZE = 0.55;

function shrunk(outline: Point[], share: number): Point[] {
  const mean = (axis: keyof Point): number => outline.reduce((sum, point) => sum + point[axis], 0) / outline.length;
  const center = { x: mean('x'), y: mean('y') };
  return outline.map(({ x, y }) => ({ x: center.x + (x - center.x) * share, y: center.y + (y - center.y) * share }));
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
    // The marks lie under the preview, and the crosses over it, where it cannot hide them.
    this.#removers = [
      stage.add({ order: PassOrder.decals, overlay: true, draw: (frame) => this.#drawMarks(frame) }),
      stage.add({ order: PassOrder.above, overlay: true, draw: (frame) => this.#drawCrosses(frame) }),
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

  /** Strokes paths with an edge of another colour, so that they show on any ground. */
  #stroke(frame: Frame, paths: Point[][], color: string, edge: string, thickness = 2): void {
    const { context, pixelRatio, scale } = frame;
    useMapPixels(frame);
    context.beginPath();
    for (const path of paths) {
      path.forEach(({ x, y }, i) => (i ? context.lineTo(x, y) : context.moveTo(x, y)));
      context.closePath();
    }
    context.lineJoin = 'round';
    for (const [style, width] of [[edge, thickness + 2] as const, [color, thickness] as const]) {
      context.strokeStyle = style;
      context.lineWidth = (width * pixelRatio) / scale;
      context.stroke();
    }
  }

  #drawMarks(frame: Frame): void {
    const { context } = frame;
    const { validColor, invalidColor, cursorColor } = this.#holder.services.settings.get(visualSettings);
    const groups = [
      { cells: this.#cells(true), color: validColor },
      { cells: this.#cells(false), color: invalidColor },
      { cells: this.#cursor ? [this.#cursor] : [], color: cursorColor },
    ];
    for (const { cells, color } of groups) {
      const marks = cells.map((cell) => shrunk(this.#outline(frame, cell), MARK_SIZE));
      context.globalAlpha = 1;
      this.#stroke(frame, marks, color, '#0005');
      context.fillStyle = color;
      context.globalAlpha = this.#cursor ? 0.2 : 0.5;
      context.fill();
    }
  }

  #drawCrosses(frame: Frame): void {
    const strokes = this.#cells(false).flatMap((cell) => {
      const corners = shrunk(this.#outline(frame, cell), CROSS_SIZE);
      const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
      const [x, y] = [(Math.min(...xs) + Math.max(...xs)) / 2, (Math.min(...ys) + Math.max(...ys)) / 2];
      const [reachX, reachY] = [(Math.max(...xs) - x) * CROSS_SIZE, (Math.max(...ys) - y) * CROSS_SIZE];
      return [1, -1].map((slope) => [-1, 1].map((end) => ({ x: x + end * reachX, y: y + end * slope * reachY })));
    });
    this.#stroke(frame, strokes, '#fff', this.#holder.services.settings.get(visualSettings).invalidColor, 3);
  }
}
