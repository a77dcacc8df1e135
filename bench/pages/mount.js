import 'iso-scene';
import { ReactiveElement } from 'lit';

customElements.define(
  'bare-element',
  class extends ReactiveElement {
    // A shadow root each would make the comparison easier than it should be.
    createRenderRoot() {
      return this;
    }
  },
);

const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(0);
  });

/** Milliseconds from setting the markup until all that follows from it has run. */
async function timeMount(parent, tag, count) {
  const markup = `<${tag}></${tag}>`.repeat(count);
  const start = performance.now();
  parent.innerHTML = markup;
  await parent.lastChild.updateComplete;
  const elapsed = performance.now() - start;
  if (tag === 'iso-node' && !parent.lastChild.isInsideTree()) throw new Error('The nodes had not entered yet.');
  parent.replaceChildren();
  await new Promise(requestAnimationFrame);
  await nextTask();
  return elapsed;
}

export default async function run(stage, { repeats }) {
  stage.innerHTML = '<iso-scene></iso-scene><div></div>';
  const [scene, plain] = stage.children;
  await scene.settled();
  const times = { bare: [], few: [], many: [] };
  // The first round warms up.
  for (let round = 0; round <= repeats; round++) {
    const bare = await timeMount(plain, 'bare-element', 10_000);
    const many = await timeMount(scene, 'iso-node', 10_000);
    let few = 0;
    for (let i = 0; i < 10; i++) few += (await timeMount(scene, 'iso-node', 1000)) / 10;
    if (round) for (const [name, time] of Object.entries({ bare, few, many })) times[name].push(time);
  }
  return times;
}
