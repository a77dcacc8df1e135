import type { Cell } from '../grid/cell.js';
import { CHUNK_SIZE } from '../grid/chunked-grid.js';
import type { TileMap } from '../grid/tile-map.js';
import { walkCells } from '../grid/walk-cells.js';
import { polygonContains } from '../math/polygon.js';
import { growRect, type Rect } from '../math/rect.js';
import { clamp, type Point } from '../math/vectors.js';
import { intersectRects } from '../render/surface.js';
import { DepthItem, rectOf } from './depth-item.js';
import { Occlusion } from './occlusion.js';
import { EPSILON, towardViewer } from './vector3.js';

/** Higher and deeper cells are drawn at this height, which bounds the search for what shows at a pixel. */
const HIGHEST = 1024;
/** Neighbouring outlines overlap by this many map pixels, so that nothing shows between them. */
const OVERLAP = 0.5;

/** A map's cells as upright columns: where they show, and what they hide. */
export class Heightfield {
  /** Map pixels to one unit of height. */
  readonly rise: number;
  /** A cell's outline, clockwise, around its centre. */
  readonly outline: Point[];
  /** From a cell's draw position to its centre. */
  readonly toCenter: Point;
  /** No cell is lower or higher. Columns stand on `low`. */
  low = 0;
  high = 0;
  readonly #occlusion: Occlusion;
  readonly #column = new DepthItem();

  constructor(readonly map: TileMap) {
    const { orientation } = map;
    const cell = { x: 0, y: 0 };
    const center = orientation.center(cell);
    const anchor = orientation.drawPosition(cell);
    this.rise = -orientation.basis.z.y;
    this.outline = orientation.polygon(cell).map(({ x, y }) => ({ x: x - center.x, y: y - center.y }));
    this.toCenter = { x: center.x - anchor.x, y: center.y - anchor.y };
    this.#occlusion = new Occlusion(towardViewer(orientation.basis));
    this.#column.billboard = true;
    map.heights.forEach((height) => this.include(height));
  }

  /** Widens the range for a new height. */
  include(height: number): void {
    this.low = clamp(height, -HIGHEST, this.low);
    this.high = clamp(height, this.high, HIGHEST);
  }

  heightAt(x: number, y: number): number {
    return clamp(this.map.getHeight(x, y), -HIGHEST, HIGHEST);
  }

  /** The map pixels that something at ground level may cover once it is raised or lowered. */
  sweep({ x, y, width, height }: Rect): Rect {
    return { x, y: y - this.high * this.rise, width, height: height + (this.high - this.low) * this.rise };
  }

  /** Grows the bounds of the flat map to hold its columns. */
  raisedBounds(flat: Rect): Rect {
    const { orientation, heights } = this.map;
    const flatTop = orientation.regionBounds(this.map.region).y;
    let top = flatTop;
    for (const { x, y, cells } of heights.chunks()) {
      const area = orientation.regionBounds({ x, y, width: CHUNK_SIZE, height: CHUNK_SIZE });
      if (area.y - this.high * this.rise >= top) continue;
      cells.forEach((height, i) => {
        if (height <= 0) return;
        const cell = orientation.bounds({ x: x + (i % CHUNK_SIZE), y: y + Math.floor(i / CHUNK_SIZE) });
        top = Math.min(top, cell.y - Math.min(height, HIGHEST) * this.rise);
      });
    }
    return { ...flat, y: flat.y + top - flatTop, height: flat.height + flatTop - top - this.low * this.rise };
  }

  /**
   * Visits, back to front, the cells of the map that may show in an area, with their draw positions at ground level.
   * `reach` is what a cell covers, from its draw position.
   */
  walk(area: Rect, reach: Rect, stride: number, visit: Parameters<typeof walkCells>[3]): void {
    const { map } = this;
    const swept = this.sweep(reach);
    const anchors = {
      x: area.x - swept.x - swept.width,
      y: area.y - swept.y - swept.height,
      width: area.width + swept.width,
      height: area.height + swept.height,
    };
    const { tileWidth, tileHeight } = map.orientation;
    const onMap =
      map.wrap === 'none' && !map.infinite
        ? intersectRects(anchors, growRect(map.orientation.regionBounds(map.region), tileWidth + tileHeight))
        : anchors;
    if (!onMap) return;
    walkCells(map, onMap, stride, (x, y, pixelX, pixelY) => map.contains({ x, y }) && visit(x, y, pixelX, pixelY));
  }

  /** The cell whose top or cliff shows at a map pixel. */
  cellAt(pixel: Point): Cell | null {
    let found: Cell | null = null;
    this.walk({ ...pixel, width: 1, height: 1 }, this.#cellReach, 1, (x, y, pixelX, pixelY) => {
      if (polygonContains(this.#silhouette(this.heightAt(x, y), pixelX, pixelY, 0), pixel)) found = { x, y };
    });
    return found;
  }

  /** The outlines of the columns that stand in front of an item and may hide some of it. */
  coverOf(item: DepthItem): Point[][] {
    const cover: Point[][] = [];
    if (item.minZ >= this.high - EPSILON) return cover;
    const { orientation } = this.map;
    const column = this.#column;
    const middle = { x: (item.minX + item.maxX) / 2, y: (item.minY + item.maxY) / 2 };
    this.walk(rectOf(item), this.#cellReach, 1, (x, y, pixelX, pixelY) => {
      const height = this.heightAt(x, y);
      const top = pixelY - orientation.tileHeight - height * this.rise;
      if (height <= item.minZ + EPSILON || top >= item.bottom) return;
      const world = orientation.toWorld(x, y);
      // What is sunk into its own ground still shows.
      const isUnder = (axis: 'x' | 'y', side: number): boolean =>
        Math.abs(world[axis] - middle[axis]) < Math.max(side / 2, 0.5);
      if (isUnder('x', item.maxX - item.minX) && isUnder('y', item.maxY - item.minY)) return;
      // As a column without ends, it is in front or behind and never merely below.
      column.setBox({ minX: -0.5, minY: -0.5, minZ: -1e9, maxX: 0.5, maxY: 0.5, maxZ: 1e9 }, world.x, world.y);
      if (this.#occlusion.compare(column, item) > 0) cover.push(this.#silhouette(height, pixelX, pixelY, OVERLAP));
    });
    return cover;
  }

  get #cellReach(): Rect {
    const { tileWidth, tileHeight } = this.map.orientation;
    return { x: 0, y: -tileHeight, width: tileWidth, height: tileHeight };
  }

  #silhouette(height: number, pixelX: number, pixelY: number, overlap: number): Point[] {
    const { outline, toCenter } = this;
    const at = ({ x, y }: Point, z: number): Point => ({
      x: pixelX + toCenter.x + x + Math.sign(x) * overlap,
      y: pixelY + toCenter.y + y - z * this.rise,
    });
    // Clockwise, the edges that run to the left are the near ones.
    return outline.flatMap((from, i) => {
      const to = outline[(i + 1) % outline.length];
      const z = to.x < from.x ? this.low : height;
      return to.x === from.x ? [] : [at(from, z), at(to, z)];
    });
  }
}
