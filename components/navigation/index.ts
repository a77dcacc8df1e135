export { IsoHighlight } from './iso-highlight.js';
export { IsoRoute, type RouteFailure, type RoutePath } from './iso-route.js';
export { IsoWalker, type WalkerBlock, type WalkerEvent } from './iso-walker.js';
export { cellOf, moveByCells, moveToCell } from './move-node.js';
