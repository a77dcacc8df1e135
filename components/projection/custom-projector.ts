import type { Basis } from '../../src/math/basis.js';
import { boundsOf, unionRects, type Rect } from '../../src/math/rect.js';
import type { Point } from '../../src/math/vectors.js';
import { commandId, type Drawable } from '../../src/projection/drawable.js';
import type { PreparedScene, RenderCommand, SceneProjector } from '../../src/projection/scene-projector.js';
import { paintMark, ShapeLook, startMarks } from '../../src/projection/shape-look.js';
import { Shape } from '../../src/projection/shape.js';
import type { Frame, Hit } from '../../src/render/pass.js';
import type { Projection } from '../../src/render/space.js';
import type { IsoScene } from '../scene/iso-scene.js';
import { DepthLayer, type Renderer } from './depth-layer.js';

const isPicture = (item: Drawable): boolean => !(item.look instanceof ShapeLook);

/** Hands a scene's shapes to another projector, and paints its commands with the sprites in between. */
class CustomRenderer implements Renderer {
  readonly #scene: IsoScene;
  readonly #layer: DepthLayer;
  readonly #projector: SceneProjector;
  readonly #width: number;
  readonly #height: number;
  readonly #shapes = new Map<string, Drawable>();
  #prepared: PreparedScene;
  #projectionVersion: number | undefined;
  #version = -1;

  constructor(scene: IsoScene, layer: DepthLayer, projector: SceneProjector) {
    this.#scene = scene;
    this.#layer = layer;
    this.#projector = projector;
    scene.viewport.measure();
    // The camera follows later changes of size, so map pixels stay what they are.
    this.#width = scene.viewport.size.width || 800;
    this.#height = scene.viewport.size.height || 600;
    this.#prepared = { width: this.#width, height: this.#height, commands: [] };
    this.#followProjection();
  }

  get commands(): readonly RenderCommand[] {
    return this.#prepared.commands;
  }

  prepare(): void {
    const { world } = this.#layer;
    if (this.#followProjection()) this.#scene.tree.flushPlacements();
    world.prepare();
    if (this.#version === world.version) return;
    this.#project();
    this.#scene.stage.invalidate();
    this.#scene.stage.contentChanged();
  }

  draw(frame: Frame): void {
    const { world } = this.#layer;
    const { context } = frame;
    if (frame.rebuild) this.#project();
    const pictures = world.items.filter(isPicture);
    let next = 0;
    const drawPicturesBehind = (rank: number): void => {
      if (!(pictures[next]?.rank < rank)) return;
      context.resetTransform();
      world.begin(frame, frame.rebuild);
      while (pictures[next]?.rank < rank) world.drawItem(frame, pictures[next++], 0, 0);
      context.globalAlpha = 1;
    };
    for (const command of this.commands) {
      drawPicturesBehind(this.#shapes.get(command.id)?.rank ?? -1);
      try {
        startMarks(frame);
        paintMark(context, command, 1 / frame.scale);
      } catch (error) {
        this.#scene.reportRenderError(command.id, error);
      }
    }
    drawPicturesBehind(Infinity);
  }

  pick(pixel: Point, radius: number): Hit | null {
    const command = this.#projector.findItemAt(this.#prepared, pixel.x, pixel.y, { touchRadius: radius });
    const found = [command && this.#shapes.get(command.id), this.#layer.world.find(pixel, radius, isPicture)];
    const [item] = found.filter((one): one is Drawable => !!one && one.part !== null).sort((a, b) => b.rank - a.rank);
    return item ? { owner: item.owner, part: item.part } : null;
  }

  bounds(): Rect | null {
    const points = this.commands.flatMap((command) => command.points ?? []).filter((point) => !!point);
    return unionRects(points.length ? boundsOf(points) : null, this.#layer.world.bounds(isPicture));
  }

  #followProjection(): boolean {
    const projector = this.#projector;
    const version = projector.projectionVersion ?? 0;
    if (version === this.#projectionVersion) return false;
    this.#projectionVersion = version;
    const project: Projection['project'] = (x, y, z, out = { x: 0, y: 0 }) => {
      ({ x: out.x, y: out.y } = projector.worldToScreen({ x, y, z }, this.#width, this.#height));
      return out;
    };
    const origin = project(0, 0, 0);
    const axis = ({ x, y }: Point): Point => ({ x: x - origin.x, y: y - origin.y });
    const basis: Basis = { origin, x: axis(project(1, 0, 0)), y: axis(project(0, 1, 0)), z: axis(project(0, 0, 1)) };
    const unproject: Projection['unproject'] = (x, y, z) =>
      projector.screenToWorld({ x, y }, this.#width, this.#height, z);
    this.#scene.space.projection = { basis, project, unproject };
    return true;
  }

  #project(): void {
    const { world, light } = this.#layer;
    const projector = this.#projector;
    this.#version = world.version;
    this.#shapes.clear();
    projector.clear();
    for (const item of world.items.toSorted((a, b) => a.compareTie(b))) {
      if (!(item.look instanceof ShapeLook)) continue;
      const { figure, style } = item.look;
      const { box, part } = figure;
      const shape = new Shape([part]).translate(item.minX - box.minX, item.minY - box.minY, item.minZ - box.minZ);
      const [color, stroke] = [style.color, style.stroke].map((ink) => ink && { ...ink, a: ink.a * item.opacity });
      // Two elements may have one id.
      const id = commandId(item) + (this.#shapes.has(commandId(item)) ? `-${this.#shapes.size}` : '');
      this.#shapes.set(id, item);
      projector.add(shape, color!, {
        id,
        ownerNodeId: item.owner.id || undefined,
        stroke,
        strokeWidth: style.strokeWidth,
      });
    }
    this.#prepared = projector.projectScene(this.#width, this.#height, { cull: false }, light.direction);
  }
}

/** Lets a projector draw a scene's shapes, and returns the function that takes it off. `null` starts the built-in one. */
export function installProjector(scene: IsoScene, projector: SceneProjector | null): (() => void) | undefined {
  const layer = DepthLayer.of(scene);
  if (!projector) return undefined;
  layer.renderer = new CustomRenderer(scene, layer, projector);
  return () => {
    layer.renderer = layer.world;
  };
}
