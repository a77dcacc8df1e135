import { element } from './dom.js';
import { MarkupPanel } from './markup-panel.js';
import { outdent } from './page-source.js';

const TYPING_PAUSE = 400;

/**
 * Runs a page in a new frame inside `example`, in place of what is there. Each edit gets a fresh window,
 * so an example's scripts can define their elements again and leave no listeners behind.
 */
function preview(example, index, page, onProblem) {
  example.querySelector(':scope > iframe[inert]')?.remove();
  const frame = element('iframe', { title: 'Your edited example', allow: 'fullscreen', inert: '' });
  example.append(frame);
  const { contentWindow: view, contentDocument: inner } = frame;
  // Unlike `srcdoc`, writing gives the frame this page's address, which links and `deep-link` rely on.
  inner.open();
  view.console.warn = onProblem;
  view.addEventListener('error', ({ message }) => onProblem(message));
  view.addEventListener('load', () => {
    const shown = inner.querySelectorAll('.example')[index];
    inner.documentElement.classList.add('preview');
    inner.documentElement.style.setProperty('--page-height', `${innerHeight}px`);
    shown.classList.add('previewed');
    frame.height = example.offsetHeight;
    for (const old of [...example.childNodes]) if (old !== frame) old.remove();
    example.style.display = 'block';
    frame.inert = false;
    new view.ResizeObserver(() => (frame.height = shown.offsetHeight)).observe(shown);
  });
  frame.dataset.preview = '';
  inner.write(page);
  inner.close();
}

/** Puts an editor under the page's `index`th example, whose markup is `source` from `start` to `end`. */
export function addEditor(example, index, source, { start, end }) {
  const original = outdent(source.slice(start, end));
  let timer;
  const run = () => {
    panel.clearProblems();
    const page = source.slice(0, start) + panel.value + source.slice(end);
    preview(example, index, page, (problem) => panel.addProblem(String(problem)));
  };
  const panel = new MarkupPanel({
    title: index === 0 ? 'Markup' : `Markup of example ${index + 1}`,
    hint: 'Edit it, and the example above follows.',
    onEdit() {
      clearTimeout(timer);
      timer = setTimeout(run, TYPING_PAUSE);
    },
  });
  panel.addButton('Reset', () => {
    panel.value = original;
    run();
  });
  panel.value = original;
  example.after(panel.element);
}
