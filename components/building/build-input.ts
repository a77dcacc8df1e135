import { BUILD_MODES, type BuildMode } from '../../src/building/workflow.js';
import { sameCell } from '../../src/grid/cell.js';
import { modulo } from '../../src/math/vectors.js';
import type { Binding } from '../../src/runtime/actions.js';
import { Stick } from '../../src/runtime/input-state.js';
import { inputSettings } from '../../src/runtime/settings.js';
import type { IsoInputEvent } from '../runtime/input-event.js';
import type { BuildCursor } from './build-cursor.js';
import type { ManipulationParent } from './manipulation-parent.js';
import type { Player } from './player.js';

/** Gamepad buttons have the numbers of the standard layout. */
const BINDINGS = {
  'info-mode': { keys: ['1'] },
  'build-mode': { keys: ['2'] },
  'move-mode': { keys: ['3'] },
  'demolish-mode': { keys: ['4'] },
  'next-mode': { gamepad: [2] },
  'next-placeable': { keys: ['.'], gamepad: [3] },
  'previous-placeable': { keys: ['Comma'], gamepad: [8] },
  undo: { keys: ['Mod+Z'], gamepad: [6] },
  redo: { keys: ['Mod+Shift+Z', 'Mod+Y'], gamepad: [7] },
  'off-mode': { keys: ['Escape'], gamepad: [1] },
  confirm: { keys: ['Enter'], buttons: [0], gamepad: [0] },
  'rotate-left': { keys: ['Q'], gamepad: [4] },
  'rotate-right': { keys: ['E'], gamepad: [5] },
  'flip-horizontal': { keys: ['F'], gamepad: [10] },
  'flip-vertical': { keys: ['V'], gamepad: [11] },
  'center-cursor': { keys: ['C'], gamepad: [9] },
  'build-up': { keys: ['W', 'ArrowUp'], gamepad: [12, Stick.up] },
  'build-down': { keys: ['S', 'ArrowDown'], gamepad: [13, Stick.down] },
  'build-left': { keys: ['A', 'ArrowLeft'], gamepad: [14, Stick.left] },
  'build-right': { keys: ['D', 'ArrowRight'], gamepad: [15, Stick.right] },
} satisfies Record<string, Binding>;

export type BuildCommand = keyof typeof BINDINGS;

const COMMANDS = Object.keys(BINDINGS) as BuildCommand[];
/** While the tool is off, the keys of all the others are left to the scene and the page. */
const WHILE_OFF = COMMANDS.slice(0, COMMANDS.indexOf('off-mode'));
const STEPS: Partial<Record<BuildCommand, [number, number]>> = {
  'build-up': [0, -1],
  'build-down': [0, 1],
  'build-left': [-1, 0],
  'build-right': [1, 0],
};
/** A held gamepad direction repeats as a key would. */
const REPEAT_MS = { first: 350, next: 110 };

/** Turns a scene's pointer, key and gamepad events into one player's commands. */
export class BuildInput {
  readonly #holder: ManipulationParent;
  readonly #player: Player;
  readonly #cursor: BuildCursor;
  /** The press that may become a run. */
  #press: { down: PointerEvent; hasMoved: boolean } | null = null;
  #repeatTimer = 0;

  constructor(holder: ManipulationParent, player: Player, cursor: BuildCursor) {
    this.#holder = holder;
    this.#player = player;
    this.#cursor = cursor;
    for (const command of COMMANDS) holder.actions.define(command, BINDINGS[command]);
  }

  dispose(): void {
    clearTimeout(this.#repeatTimer);
  }

  handle(event: IsoInputEvent): void {
    // A player with no pointer button for `confirm` has left the pointer to another.
    if (!event.pointerType) this.#handleButton(event);
    else if (event.actions.getBinding('confirm').buttons?.length) this.#handlePointer(event);
  }

  run(command: BuildCommand): void {
    const holder = this.#holder;
    const cursor = this.#cursor;
    const { builder } = this.#player;
    const step = STEPS[command];
    if (step) return cursor.step(...step);
    switch (command) {
      case 'undo':
      case 'redo':
        return void builder[command]();
      case 'confirm':
        if (!cursor.cell) return cursor.center();
        cursor.refresh();
        return builder.confirm();
      case 'rotate-left':
        return holder.rotateCounterClockwise();
      case 'rotate-right':
        return holder.rotateClockwise();
      case 'flip-horizontal':
        return holder.flipHorizontal();
      case 'flip-vertical':
        return holder.flipVertical();
      case 'center-cursor':
        return cursor.center();
      case 'next-placeable':
      case 'previous-placeable':
        return this.#cycleType(command === 'next-placeable' ? 1 : -1);
      case 'next-mode':
        builder.mode = BUILD_MODES[(BUILD_MODES.indexOf(builder.mode) + 1) % BUILD_MODES.length];
        return;
      default:
        builder.mode = command.replace('-mode', '') as BuildMode;
    }
  }

  /** Puts the cursor where the player can see it, if no pointer has put it anywhere yet. */
  ensureCursor(): void {
    if (this.#player.builder.mode !== 'off' && !this.#cursor.cell) this.#cursor.center();
  }

  #cycleType(direction: number): void {
    const { builder } = this.#player;
    const current = builder.mode === 'build' ? builder.buildType : null;
    const types = this.#player
      .blueprints()
      .map(({ name }) => name)
      .filter((type) => type === current || builder.availability(type).state !== 'locked');
    const index = current ? types.indexOf(current) + direction : Math.min(direction, 0);
    if (types.length) builder.select(types[modulo(index, types.length)]);
  }

  #handleButton(event: IsoInputEvent): void {
    const { type, key, original } = event;
    // Shift and an arrow pan the map.
    if (original?.shiftKey && key.startsWith('Arrow')) return;
    const commands = this.#player.builder.mode === 'off' ? WHILE_OFF : COMMANDS;
    const command = commands.find((name) => event.isActionPressed(name, true));
    if (!command) return;
    event.setHandled();
    const repeats = command in STEPS || command === 'undo' || command === 'redo';
    if (!repeats && !event.isActionPressed(command)) return;
    this.run(command);
    this.ensureCursor();
    if (type === 'gamepaddown' && command in STEPS) this.#repeat(command, REPEAT_MS.first);
  }

  #repeat(command: BuildCommand, delay: number): void {
    clearTimeout(this.#repeatTimer);
    this.#repeatTimer = setTimeout(() => {
      const { scene, actions } = this.#holder;
      // The release is seen only when the pad is polled, which a slow frame may hold up.
      scene!.inputs.gamepads.poll();
      if (!actions.isActionPressed(command) || this.#player.builder.mode === 'off') return;
      this.run(command);
      this.#repeat(command, REPEAT_MS.next);
    }, delay);
  }

  #handlePointer(event: IsoInputEvent): void {
    const { builder } = this.#player;
    const native = event.original as PointerEvent;
    const isTouch = event.pointerType === 'touch';
    const press = this.#press;
    const point = (kind?: 'tap'): void => this.#cursor.point(event.cell!, event.node, kind);

    if (event.type === 'pointermove') {
      if (press && !press.hasMoved) {
        const distance = Math.hypot(native.clientX - press.down.clientX, native.clientY - press.down.clientY);
        press.hasMoved = distance > this.#holder.scene!.settings.get(inputSettings).dragThreshold;
      }
      if (press ? press.hasMoved : !isTouch) point();
    } else if (event.type === 'pointercancel' || (press && event.type === 'pointerup')) {
      this.#press = null;
      const isDragDone = event.type === 'pointerup' && press!.hasMoved;
      // A drag that ends where it began is no click to the scene, but the player means one.
      if (isDragDone && builder.state.run?.length === 1) builder.confirm();
      if (press) builder.send({ kind: isDragDone ? 'release' : 'abort-run' });
    } else if (builder.mode === 'off' || !event.isAction('confirm')) {
      return;
    } else if (event.type === 'pointerdown') {
      // A finger draws only from the previewed cell. Anywhere else it scrolls or pans.
      if (isTouch && !(builder.state.armed && sameCell(event.cell, this.#cursor.cell))) return;
      point();
      builder.send({ kind: 'press' });
      if (!builder.state.run) return;
      this.#press = { down: native, hasMoved: false };
      event.setHandled();
    } else if (event.type === (native.button ? 'pointerup' : 'click')) {
      // Looking at a thing does not keep the click from the page.
      if (builder.mode !== 'info') event.setHandled();
      point(isTouch ? 'tap' : undefined);
      if (!isTouch) builder.confirm();
    }
  }
}
