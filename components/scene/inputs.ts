import { sameCell, type Cell } from '../../src/grid/cell.js';
import type { Point } from '../../src/math/vectors.js';
import { inputStateToken } from '../../src/runtime/actions.js';
import type { InputState } from '../../src/runtime/input-state.js';
import { dispatchSignalEvent, Signal } from '../../src/runtime/signal.js';
import { links } from '../runtime/flat-tree.js';
import type { IsoInputEvent } from '../runtime/input-event.js';
import type { IsoNode } from '../runtime/iso-node.js';
import { overrides } from '../runtime/node-callbacks.js';
import { inTreeOrder } from '../runtime/scene-tree.js';
import { CellCursor } from './cell-cursor.js';
import { Gamepads } from './gamepads.js';
import type { IsoScene } from './iso-scene.js';
import { watchKeyboard } from './keyboard.js';
import { Pointers } from './pointers.js';

export interface CellClick {
  cell: Cell;
  /** The map pixel. */
  pixel: Point;
  /** The frontmost node there, if any. */
  node: IsoNode | null;
  /** What was hit within the node, such as a Tiled object. */
  part?: unknown;
}

export interface CellHover {
  /** `null` when the pointer is off the map. */
  cell: Cell | null;
}

const NODE_SIGNALS: Partial<Record<IsoInputEvent['type'], string>> = {
  pointerdown: 'pointerDown',
  pointerup: 'pointerUp',
  click: 'click',
};

/** Takes each event through `input`, the controls, `unhandledInput` and picking, until one handles it. */
export class Inputs {
  readonly state: InputState;
  readonly cursor: CellCursor;
  readonly gamepads: Gamepads;
  readonly cellClick: Signal<CellClick>;
  readonly cellHover: Signal<CellHover>;
  readonly #scene: IsoScene;
  #hoveredNode: IsoNode | null = null;

  constructor(scene: IsoScene) {
    this.#scene = scene;
    this.state = scene.container.get(inputStateToken);
    this.cursor = new CellCursor(scene);
    this.gamepads = new Gamepads(scene);
    this.cellClick = new Signal(scene, 'cellClick');
    this.cellHover = new Signal(scene, 'cellHover');
  }

  watch(signal: AbortSignal): void {
    new Pointers(this.#scene).watch(signal);
    watchKeyboard(this.#scene, signal);
    this.gamepads.watch(signal);
    signal.addEventListener('abort', () => {
      this.state.releaseAll();
      this.#hoveredNode = null;
    });
  }

  /** The stage before the controls. */
  sendEarly(event: IsoInputEvent): void {
    const { type, control } = event;
    if (control && type.endsWith('down')) this.state.press(control);
    else if (control && type !== 'click') this.state.release(control);
    // A frame clears what was just pressed.
    if (control) this.#scene.clock.request();
    if (type.endsWith('down')) this.#scene.framing.endOpening();
    this.#deliver(event, 'input');
  }

  /** The stages after the controls. */
  sendLate(event: IsoInputEvent): void {
    this.#deliver(event, 'unhandledInput');
    this.#deliver(event, 'onInput');
    event.actions = this.#scene.actions;
    const name = NODE_SIGNALS[event.type];
    if (name && !event.handled) this.#bubble(event.node, name, event);
    if (event.type !== 'click' || event.handled) return;
    const { cell, pixel, node, part } = event;
    if (this.isOnMap(cell!)) this.cellClick.emit({ cell: cell!, pixel: pixel!, node, part });
  }

  /** For events that no control can take. */
  send(event: IsoInputEvent): void {
    this.sendEarly(event);
    this.sendLate(event);
  }

  /** `isOver` is false when the pointer has left, or is on a control. */
  hover(event: IsoInputEvent, isOver: boolean): void {
    const node = isOver ? event.node : null;
    const previous = this.#hoveredNode;
    this.#hoveredNode = node;
    if (node !== previous) {
      this.#bubble(previous, 'pointerLeave', event, node);
      this.#bubble(node, 'pointerEnter', event, previous);
    }
    this.hoverCell(isOver ? event.cell : null);
  }

  hoverCell(wanted: Cell | null): void {
    const cell = wanted && this.isOnMap(wanted) ? wanted : null;
    if (sameCell(cell, this.cursor.cell)) return;
    this.cursor.moveTo(cell);
    this.cellHover.emit({ cell });
  }

  isOnMap(cell: Cell): boolean {
    return this.#scene.space.map?.contains(cell) ?? true;
  }

  /** As in Godot, the last node in the tree hears first. */
  #deliver(event: IsoInputEvent, callback: 'input' | 'unhandledInput' | 'onInput'): void {
    const { tree } = this.#scene;
    const receivers = [...tree.inputReceivers].filter(({ node }) => overrides(node, callback));
    for (const link of inTreeOrder(receivers).reverse()) {
      if (event.handled) return;
      // Built-in tools work in a paused scene, which is how a city builder is played.
      if (link.tree !== tree || !(link.processing.isRunning || (callback === 'onInput' && !link.processing.isDisabled)))
        continue;
      event.actions = link.node.actions;
      link.call(callback, event);
    }
  }

  /** With `other`, it stops at the ancestor that holds both, which the pointer neither left nor entered. */
  #bubble(node: IsoNode | null, name: string, event: IsoInputEvent, other?: IsoNode | null): void {
    if (!node) return;
    const stops = other === undefined;
    for (let link = links.get(node) ?? null; link && !link.node.contains(other ?? null); link = link.parent) {
      link.emit(name, event);
      if (stops && event.handled) return;
    }
    dispatchSignalEvent(node, name, event);
  }
}
