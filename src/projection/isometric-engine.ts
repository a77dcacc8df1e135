import { IsoError } from '../errors.js';
import { project, unproject, type Basis } from '../math/basis.js';
import { toRgba, type Color, type Rgba } from '../math/color.js';
import { boundsOf, growRect, rectsOverlap } from '../math/rect.js';
import type { Point, Point3 } from '../math/vectors.js';
import { DepthItem } from './depth-item.js';
import { DepthOrder } from './depth-order.js';
import { distanceToMark, figuresOf, type Paint } from './figure.js';
import { DEFAULT_LIGHT } from './light.js';
import { edgesAround, nearestHit } from './pick.js';
import type {
  FindOptions,
  ItemOptions,
  PreparedScene,
  ProjectOptions,
  RenderCommand,
  SceneProjector,
} from './scene-projector.js';
import { Shape, toPoint3, type PointLike } from './shape.js';
import { SpatialIndex } from './spatial-index.js';
import { toSVG } from './svg.js';
import { EPSILON, point3, towardViewer } from './vector3.js';

export interface EngineOptions {
  /** Between the horizon and the x axis, in radians. π/6 by default. */
  angle?: number;
  /** The length of one unit in pixels. 70 by default. */
  scale?: number;
  /** How far apart lit and shaded faces are. 0.2 by default. */
  colorDifference?: number;
  /** White by default. */
  lightColor?: Color;
}

export interface TileOptions {
  /** The side of a tile in world units. 1 by default. */
  tileSize?: number;
  /** The world point at the corner of tile (0, 0). */
  originOffset?: PointLike;
}

function checked(name: string, value: number, isInRange = true, range = ''): number {
  if (Number.isFinite(value) && isInRange) return value;
  throw new IsoError('bad-option', `${name} is ${String(value)}. Use a finite number${range}.`);
}

function positive(name: string, value: number): number {
  return checked(name, value, value > 0, ' above 0');
}

/** The tile that holds a world point. It floors, so x = −0.3 is in tile −1. */
export function toTileCoordinate(point: PointLike, { tileSize = 1, originOffset = [0, 0] }: TileOptions = {}): Point {
  positive('tileSize', tileSize);
  const along = (axis: 'x' | 'y'): number =>
    Math.floor(checked(axis, toPoint3(point)[axis] - toPoint3(originOffset)[axis]) / tileSize) + 0;
  return { x: along('x'), y: along('y') };
}

class CommandGroup extends DepthItem {
  constructor(
    readonly commands: RenderCommand[],
    readonly sequence: number,
  ) {
    super();
  }

  override compareTie(other: this): number {
    return this.sequence - other.sequence;
  }
}

function typicalSize(items: DepthItem[]): number {
  const sizes = Float64Array.from(items, (item) => item.right - item.left + item.bottom - item.top).sort();
  return sizes[sizes.length >> 1] / 2 || 1;
}

const indexes = new WeakMap<RenderCommand[], SpatialIndex<CommandGroup>>();

function indexOf(commands: RenderCommand[]): SpatialIndex<CommandGroup> {
  let index = indexes.get(commands);
  if (!index) {
    const groups = commands.map((command, sequence) => {
      const group = new CommandGroup([command], sequence);
      group.setBounds(growRect(boundsOf(command.points), command.lineWidth ?? 0));
      return group;
    });
    indexes.set(commands, (index = new SpatialIndex(typicalSize(groups))));
    for (const group of groups) index.file(group);
  }
  return index;
}

/** Projects, lights and sorts shapes without a canvas. Its x axis runs up-right, y up-left and z up. */
export class IsometricEngine implements SceneProjector {
  #angle = 0;
  #scale = 0;
  #colorDifference = 0;
  #lightColor = DEFAULT_LIGHT.color;
  #projectionVersion = 0;
  #items: { shape: Shape; paint: Paint; names: Pick<RenderCommand, 'id' | 'ownerNodeId'> }[] = [];

  constructor({ angle = Math.PI / 6, scale = 70, colorDifference = 0.2, lightColor }: EngineOptions = {}) {
    this.#angle = checked('angle', angle);
    this.#scale = positive('scale', scale);
    this.colorDifference = colorDifference;
    if (lightColor !== undefined) this.lightColor = lightColor;
  }

  get angle(): number {
    return this.#angle;
  }

  set angle(radians: number) {
    this.#angle = checked('angle', radians);
    this.#projectionVersion++;
  }

  get scale(): number {
    return this.#scale;
  }

  set scale(pixels: number) {
    this.#scale = positive('scale', pixels);
    this.#projectionVersion++;
  }

  get colorDifference(): number {
    return this.#colorDifference;
  }

  set colorDifference(difference: number) {
    this.#colorDifference = checked('colorDifference', difference, difference >= 0, ' that is not negative');
  }

  get lightColor(): Rgba {
    return this.#lightColor;
  }

  set lightColor(color: Color) {
    this.#lightColor = toRgba(color, 'lightColor');
  }

  get projectionVersion(): number {
    return this.#projectionVersion;
  }

  /** Where the world's axes land in a picture of this size. Override it for any other parallel projection. */
  basis(width: number, height: number): Basis {
    const across = this.#scale * Math.cos(this.#angle);
    const up = this.#scale * Math.sin(this.#angle);
    return {
      origin: { x: checked('width', width) / 2, y: checked('height', height) * 0.9 },
      x: { x: across, y: -up },
      y: { x: -across, y: -up },
      z: { x: 0, y: -this.#scale },
    };
  }

  worldToScreen(point: PointLike, width: number, height: number): Point {
    const { x, y, z } = toPoint3(point);
    return project(this.basis(width, height), x, y, z);
  }

  screenToWorld({ x, y }: Point, width: number, height: number, z = 0): Point3 {
    const basis = this.basis(width, height);
    if (towardViewer(basis).z < EPSILON) {
      throw new IsoError('bad-option', `At angle ${this.angle} the ground is seen edge on. Use another angle.`);
    }
    return { ...unproject(basis, x, y, z), z };
  }

  /** The tile under a pixel, on the plane at height `elevation`. */
  screenToTile(
    x: number,
    y: number,
    width: number,
    height: number,
    options: TileOptions & { elevation?: number } = {},
  ): Point {
    return toTileCoordinate(this.screenToWorld({ x, y }, width, height, options.elevation), options);
  }

  /** The tile that holds a world point. */
  toTileCoordinate(point: PointLike, options?: TileOptions): Point {
    return toTileCoordinate(point, options);
  }

  /** A prepared scene as an SVG document. */
  toSVG(prepared: PreparedScene): string {
    return toSVG(prepared);
  }

  add(shape: Shape | readonly PointLike[], color: Color, options: ItemOptions = {}): void {
    const { id = `item-${this.#items.length}`, ownerNodeId, stroke, strokeWidth = 1 } = options;
    this.#items.push({
      shape: 'parts' in shape ? shape : shape.length === 2 ? Shape.line(shape) : Shape.polygon(shape),
      paint: {
        color: toRgba(color, `The colour of ${id}`),
        stroke: stroke ? toRgba(stroke, `The stroke of ${id}`) : undefined,
        strokeWidth: positive('strokeWidth', strokeWidth),
      },
      names: ownerNodeId === undefined ? { id } : { id, ownerNodeId },
    });
  }

  clear(): void {
    this.#items = [];
  }

  projectScene(
    width: number,
    height: number,
    options?: ProjectOptions,
    lightDirection: PointLike = DEFAULT_LIGHT.direction,
  ): PreparedScene {
    const { cull = true, sort = true } = options ?? {};
    const basis = this.basis(width, height);
    const { x, y, z } = toPoint3(lightDirection);
    positive('The length of lightDirection', Math.hypot(x, y, z));
    const light = { direction: point3(x, y, z), color: this.lightColor, difference: this.colorDifference };
    const picture = { x: 0, y: 0, width, height };
    let groups: CommandGroup[] = [];
    for (const { shape, paint, names } of this.#items) {
      for (const { marks, bounds, box, hull } of figuresOf(shape, paint, basis, light)) {
        if (cull && !rectsOverlap(bounds, picture)) continue;
        const group = new CommandGroup(
          marks.map((mark) => Object.assign(mark, names)),
          groups.length,
        );
        group.setBox(box);
        group.setBounds(bounds);
        group.hull = hull;
        groups.push(group);
      }
    }
    if (sort) {
      const order = new DepthOrder<CommandGroup>(towardViewer(basis), typicalSize(groups));
      for (const group of groups) order.update(group);
      order.repair();
      groups = order.items;
    }
    return { width, height, commands: groups.flatMap((group) => group.commands) };
  }

  findItemAt(prepared: PreparedScene, x: number, y: number, options: FindOptions = {}): RenderCommand | null {
    const { order = 'front-to-back', touchRadius = 0 } = options;
    checked('touchRadius', touchRadius, touchRadius >= 0, ' that is not negative');
    const point = { x, y };
    const near: CommandGroup[] = [];
    indexOf(prepared.commands).search(edgesAround(point, touchRadius), near);
    near.sort((a, b) => (/^back/i.test(order) ? a.compareTie(b) : b.compareTie(a)));
    const commands = near.map((group) => group.commands[0]);
    return nearestHit(commands, touchRadius, (command) => distanceToMark(command, point));
  }
}
