import { stepFrom } from '../../src/building/footprint.js';
import { wrapped } from '../../src/building/site.js';
import { sameCell, type Cell } from '../../src/grid/cell.js';
import { project } from '../../src/math/basis.js';
import { links } from '../runtime/flat-tree.js';
import type { IsoNode } from '../runtime/iso-node.js';
import type { ManipulationParent } from './manipulation-parent.js';
import type { Player } from './player.js';
import { findNamed, resolveObject } from './resolve-object.js';
import { nearestCell } from './stand.js';

function cellUnder(node: IsoNode): Cell {
  return nearestCell(node.toGlobal({ x: (node.extent.x - 1) / 2, y: (node.extent.y - 1) / 2 }));
}

/** Tells a player's workflow which cell and object are pointed at, keeping within the holder's reach. */
export class BuildCursor {
  readonly #holder: ManipulationParent;
  readonly #player: Player;
  /** The cell that was asked for, which may be out of reach. */
  #wanted: Cell | null = null;

  constructor(holder: ManipulationParent, player: Player) {
    this.#holder = holder;
    this.#player = player;
  }

  get cell(): Cell | null {
    return this.#player.builder.state.cursor;
  }

  get source(): IsoNode | undefined {
    const { source } = this.#holder;
    const element = source ? findNamed(this.#holder, source) : null;
    return element ? links.get(element)?.node : undefined;
  }

  /** `part` is the node that was hit, which may stand on another cell. */
  point(wanted: Cell, part: Element | null = null, kind: 'point' | 'tap' = 'point'): void {
    const { builder } = this.#player;
    const cell = this.#withinReach((this.#wanted = wanted));
    const target = resolveObject(sameCell(cell, wanted) ? part : null) ?? builder.objectAt(cell.x, cell.y);
    const isNews = kind === 'tap' || !sameCell(cell, this.cell) || target !== builder.state.target;
    if (isNews) builder.send({ kind, cell, target });
  }

  /** Looks again, since the source or the objects may have moved. */
  refresh(): void {
    const { cursor, target } = this.#player.builder.state;
    if (!cursor) return;
    const wanted = this.#wanted ?? cursor;
    this.point(wanted, sameCell(this.#withinReach(wanted), cursor) ? target : null);
  }

  /** Goes to the source, or to the middle of the view. */
  center(): void {
    const { scene } = this.#player.workshop;
    const { source } = this;
    this.#steer(source ? cellUnder(source) : scene.inputs.cursor.centerCell());
  }

  /** Moves along the grid's axes, as the scene's own cursor does. */
  step(x: number, y: number): void {
    const { ground, workshop } = this.#player;
    const { scene } = workshop;
    const from = this.cell;
    if (!from || !scene.inputs.isOnMap(from)) return this.center();
    const next = wrapped(ground, stepFrom(ground.orientation, from, { x, y }));
    if (!scene.inputs.isOnMap(next)) scene.announce(this.#player.message('map-edge', 'Edge of the map'));
    else if (sameCell(this.#withinReach(next), next)) this.#steer(next);
    else scene.announce(this.#player.message('build-reach', 'Out of reach'));
  }

  /** Without a pointer, the view has to follow, and a screen reader has to be told. */
  #steer(wanted: Cell): void {
    const player = this.#player;
    const { scene } = player.workshop;
    this.point(wanted);
    const cell = this.cell ?? wanted;
    scene.inputs.hoverCell(cell);
    scene.reveal(cell);
    const { target } = player.builder.state;
    const place = player.message('cursor-cell', 'Cell {x}, {y}', { ...cell });
    scene.announce([place, target && player.nameOf(target), ...player.builder.objections].filter(Boolean).join('. '));
  }

  #withinReach(cell: Cell): Cell {
    const { maxDistance } = this.#holder;
    const source = maxDistance === null ? undefined : this.source;
    if (!source) return cell;
    const { space } = this.#player.workshop.scene;
    const { orientation } = space;
    const from = cellUnder(source);
    const to = space.nearestCopy(cell, space.cellToMap(from));
    const [start, end] = [from, to].map(({ x, y }) => orientation.toWorld(x, y));
    const distance = orientation.distance(from, to);
    // Back along the straight line, to the farthest cell that is near enough.
    for (let steps = maxDistance! + 0.5; distance > maxDistance!; steps -= 0.5) {
      const share = Math.max(steps, 0) / distance;
      const [x, y] = [start.x + (end.x - start.x) * share, start.y + (end.y - start.y) * share];
      const candidate = orientation.cellAt(project(orientation.basis, x, y, 0));
      if (orientation.distance(from, candidate) <= maxDistance!) return wrapped(space, candidate);
    }
    return cell;
  }
}
