export function quantile(values, share) {
  const sorted = [...values].sort((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))];
}

export function median(values) {
  return quantile(values, 0.5);
}

/** Two or three significant digits. */
export function round(value) {
  return value.toFixed(value >= 100 ? 0 : value >= 10 ? 1 : 2);
}

export function ms(value) {
  return `${round(value)} ms`;
}

export function times(ratio) {
  return `${round(ratio)}×`;
}

export function megabytes(bytes) {
  return `${round(bytes / 2 ** 20)} MB`;
}

/** Each contender's frame time, with its main-thread time in brackets. */
export function listFrames(results) {
  return Object.entries(results)
    .map(([name, { frame, mainThread }]) => `${name} ${ms(frame)} (${round(mainThread)})`)
    .join(', ');
}
