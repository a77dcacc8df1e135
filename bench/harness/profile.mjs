const LINES = 16;

/** Prints the functions in which most samples of a CPU profile fell. The browser's own are named with their caller. */
export function printProfile({ nodes }) {
  const parents = new Map(nodes.flatMap((node) => (node.children ?? []).map((id) => [id, node])));
  const samples = new Map();
  for (const { id, callFrame, hitCount = 0 } of nodes) {
    const caller = callFrame.url ? '' : ` < ${parents.get(id)?.callFrame.functionName}`;
    const name = (callFrame.functionName || `(line ${callFrame.lineNumber})`) + caller;
    samples.set(name, (samples.get(name) ?? 0) + hitCount);
  }
  const total = [...samples.values()].reduce((sum, count) => sum + count);
  for (const [name, count] of [...samples].sort((a, b) => b[1] - a[1]).slice(0, LINES)) {
    console.error(`    ${((100 * count) / total).toFixed(1).padStart(5)}%  ${name}`);
  }
}
