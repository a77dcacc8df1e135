// The page's side of the harness.

function nextFrame() {
  return new Promise(requestAnimationFrame);
}

/** Runs `step` before each frame for a time, but for at least some frames, and gives each frame's length. */
async function runFrames(contender, { duration, leastFrames }, clock) {
  const lengths = [];
  await nextFrame();
  const start = performance.now();
  for (let last = start; last - start < duration || lengths.length < leastFrames;) {
    contender.step?.(clock.index++, (last - start) / duration);
    await nextFrame();
    const now = performance.now();
    lengths.push(now - last);
    last = now;
  }
  return lengths;
}

/** What the harness calls, for the module of one page. */
export function drive(setUp) {
  const clock = { index: 0 };
  let contender;
  return {
    async setUp(params) {
      // Puppeteer cannot hand back an error that holds an element.
      const plainly = ({ message }) => Promise.reject(new Error(message));
      contender = await Promise.resolve(setUp(document.querySelector('#stage'), params)).catch(plainly);
      return contender?.step ? undefined : contender;
    },
    async frames(options) {
      const before = contender.drawn?.();
      const lengths = await runFrames(contender, options, clock);
      const drawn = contender.drawn?.() - before;
      if (drawn < lengths.length - 2) throw new Error(`Only ${drawn} of ${lengths.length} frames were drawn.`);
      return lengths;
    },
    /** Goes back to the first step, so that all contenders show the same for their screenshots. */
    async pose() {
      contender.step(0, 0);
      await contender.settled?.();
      for (let i = 0; i < 2; i++) await nextFrame();
    },
    report: () => contender.report?.(),
  };
}
