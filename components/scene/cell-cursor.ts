import type { Cell } from '../../src/grid/cell.js';
import { PassOrder, useMapPixels, type Frame, type Pass, type View } from '../../src/render/pass.js';
import { visualSettings } from '../../src/runtime/settings.js';
import { IsoInputEvent } from '../runtime/input-event.js';
import type { IsoScene } from './iso-scene.js';

const BLINK_SECONDS = 0.5;

/** The hovered cell. With the scene's `cursor` attribute it shows, and the arrow keys move it. */
export class CellCursor implements Pass {
  readonly order = PassOrder.above;
  readonly overlay = true;
  cell: Cell | null = null;
  readonly #scene: IsoScene;
  #remove: (() => void) | undefined;
  #movedAt = 0;
  #isLit = true;

  constructor(scene: IsoScene) {
    this.#scene = scene;
  }

  /** Follows the scene's `cursor` attribute. */
  update(): void {
    this.#remove?.();
    this.#remove = this.#scene.cursor ? this.#scene.stage.add(this) : undefined;
  }

  moveTo(cell: Cell | null): void {
    this.cell = cell;
    this.#movedAt = NaN;
    if (this.#remove) this.#scene.stage.invalidateOverlay();
  }

  /** Moves along the grid's axes, since screen directions reach only half of an isometric map. */
  step(dx: number, dy: number): void {
    const scene = this.#scene;
    const { space, inputs } = scene;
    const from = this.cell;
    const { name: kind, toLattice, fromLattice } = space.orientation;
    const moved = ({ x, y }: Cell): Cell => ({ x: x + dx, y: y + dy });
    // Hexagons lie in upright rows and columns, so their own numbers follow the arrows.
    const next = !from ? this.centerCell() : kind === 'hexagonal' ? moved(from) : fromLattice(moved(toLattice(from)));
    const cell = space.map?.wrapCell(next) ?? next;
    if (!inputs.isOnMap(cell)) return scene.announce(scene.formatMessage('map-edge', 'Edge of the map'));
    inputs.hoverCell(cell);
    scene.reveal(cell);
    const name = space.map?.propertyAt(cell.x, cell.y, 'name');
    const place = scene.formatMessage('cursor-cell', 'Cell {x}, {y}', { ...cell });
    scene.announce(typeof name === 'string' ? `${place}: ${name}` : place);
  }

  /** Clicks the cursor's cell, or without a cursor the one at the view's centre. */
  activate(key: KeyboardEvent): void {
    const scene = this.#scene;
    const cell = (scene.cursor && this.cell) || this.centerCell();
    scene.inputs.send(new IsoInputEvent('click', key, null, () => ({ ...scene.pickAt(scene.cellToMap(cell)), cell })));
  }

  prepare(_view: View, time: number): void {
    if (Number.isNaN(this.#movedAt)) this.#movedAt = time;
    const isLit = !this.#blinks || Math.floor((time - this.#movedAt) / BLINK_SECONDS) % 2 === 0;
    if (isLit !== this.#isLit) this.#scene.stage.invalidateOverlay();
    this.#isLit = isLit;
  }

  nextChange(_view: View, time: number): number {
    return this.#blinks ? time + BLINK_SECONDS - ((time - this.#movedAt) % BLINK_SECONDS) : Infinity;
  }

  draw(frame: Frame): void {
    if (!this.cell || !this.#isLit) return;
    const { space, settings } = this.#scene;
    const { context, pixelRatio, scale } = frame;
    useMapPixels(frame);
    context.beginPath();
    for (const { x, y } of space.cellOutline(space.nearestCopy(this.cell, frame.center))) context.lineTo(x, y);
    context.closePath();
    context.lineJoin = 'round';
    // A dark edge keeps a light cursor visible on any ground.
    context.strokeStyle = '#0007';
    context.lineWidth = (4 * pixelRatio) / scale;
    context.stroke();
    context.strokeStyle = context.fillStyle = settings.get(visualSettings).cursorColor;
    context.lineWidth /= 2;
    context.stroke();
    context.globalAlpha = 0.2;
    context.fill();
  }

  get #blinks(): boolean {
    const scene = this.#scene;
    return !!this.cell && scene.cursor === 'blink' && !scene.paused && !scene.prefersStillness;
  }

  /** The cell at the middle of the view, or of the map if that one is off it. */
  centerCell(): Cell {
    const { space, camera } = this.#scene;
    const cell = space.mapToCell(camera.view);
    const region = space.map?.region;
    if (!region || this.#scene.inputs.isOnMap(cell)) return cell;
    return { x: region.x + (region.width >> 1), y: region.y + (region.height >> 1) };
  }
}
