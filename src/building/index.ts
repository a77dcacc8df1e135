export type { Amounts, Placement, PlacementSpec } from './blueprint.js';
export type { Builder } from './builder.js';
export type { Availability, BuildAction, BuildEvent, BuildResult, BuildStatus } from './construction.js';
export {
  cellPolygon,
  intersectionArea,
  polygonArea,
  polygonsOverlap,
  shapeToPolygon,
  type CellShape,
  type GroundShape,
} from './geometry.js';
export { polygonContains } from '../math/polygon.js';
export { boundsOf as polygonBounds, rectsOverlap } from '../math/rect.js';
export { occupancyToken, type Occupancy, type Occupant } from './occupancy.js';
export type { Rule, RuleCell, RuleContext, RuleIssue } from './rule.js';
export type { Save, SavedObject } from './save-format.js';
export type { CheckedCell } from './verdict.js';
export type { BuildMode } from './workflow.js';
