// The first script of a test's own page. It is a file, since a strict policy forbids inline scripts.
window.problems = [];
console.warn = console.error = (first) => window.problems.push(String(first));
addEventListener('error', ({ message }) => window.problems.push(message));
addEventListener('unhandledrejection', ({ reason }) => window.problems.push(String(reason)));
addEventListener('securitypolicyviolation', ({ violatedDirective, sample }) =>
  window.problems.push(`Violates ${violatedDirective} ${sample}`),
);
