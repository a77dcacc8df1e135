import { mapUrl } from './map-work.js';

/** Wraps a contender's page so that it gives the milliseconds from its first line to its first picture on screen. */
export function timeToPicture(setUp) {
  return async (stage, params) => {
    // The server makes a map on the first request for it.
    await fetch(mapUrl(params.map), { method: 'HEAD' });
    const start = performance.now();
    // Kept, so that its memory can be measured.
    globalThis.contender = await setUp(stage, params);
    await new Promise(requestAnimationFrame);
    return performance.now() - start;
  };
}
