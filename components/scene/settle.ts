import { flushTree, HOLD_POLL_MS } from '../runtime/entry.js';
import { awaitsDefinitions, isBeingParsed } from '../runtime/holds.js';
import type { IsoScene } from './iso-scene.js';

/** A node may change its picture each time that it is drawn, so only so many frames are waited for. */
const MOST_DRAWS = 8;

function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Waits for a scene's nodes and loads, and draws the final picture. A scene that is not in the page has none. */
export async function settle(scene: IsoScene): Promise<void> {
  const { tree, stage, clock } = scene;
  for (let draws = 0; ;) {
    // A whole task, so that Lit's updates and whatever they add are done.
    await pause(0);
    if (!scene.isConnected) return;
    flushTree(true);
    if (isBeingParsed(scene) || awaitsDefinitions(scene)) await pause(HOLD_POLL_MS);
    else if (tree.loads.isBusy) await tree.loads.idle();
    else {
      flushTree();
      clock.drawCompletely();
      const isComplete = !stage.needsFrame || !scene.viewport.size.width || ++draws === MOST_DRAWS;
      if (isComplete && !tree.loads.isBusy) break;
    }
  }
  // Controls and markers render in the microtasks after a frame.
  await pause(0);
  const [failure] = tree.loads.failures;
  if (failure) throw failure;
}
