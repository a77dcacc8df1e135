export type { Color } from '../math/color.js';
export { ImageBuffer } from './image-buffer.js';
export { IsometricEngine, toTileCoordinate, type EngineOptions, type TileOptions } from './isometric-engine.js';
export type {
  FindOptions,
  ItemOptions,
  PreparedScene,
  ProjectOptions,
  RenderCommand,
  SceneProjector,
} from './scene-projector.js';
export { Shape, type PointLike } from './shape.js';
export { toSVG } from './svg.js';
