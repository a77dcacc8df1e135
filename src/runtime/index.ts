export type { ActionMap, Binding } from './actions.js';
export { Container, createToken, type Factory, type ServiceKey, type Token, type TokenOptions } from './container.js';
export type { Easing } from './easing.js';
export type { FrameInfo } from './frame-loop.js';
export { Stick } from './input-state.js';
export { defineSettings, type Settings, type SettingsChange, type SettingsGroup } from './settings.js';
export { Signal, type SignalOptions } from './signal.js';
export type { Tween } from './tween.js';
export { asBoolean, asColor, asKeyword, asList, asNumber, asNumbers, asText, type Kind } from './values.js';
