import { element } from './dom.js';

const TOKENS = /(?<comment><!--[^]*?-->)|(?<tag><\/?[a-z][\w-]*)(?<attributes>(?:"[^"<]*"|[^<>"])*)(?<end>>?)|[^]\w*/g;

const span = (kind, text) => element('span', { class: kind }, text);

function highlight(markup) {
  return [...markup.matchAll(TOKENS)].flatMap(({ 0: text, groups: { comment, tag, attributes, end } }) => {
    if (comment) return span('comment', comment);
    if (!tag) return text;
    const parts = attributes.split(/("[^"]*")/).map((part, index) => span(index % 2 ? 'value' : 'name', part));
    return [span('tag', tag), ...parts, span('tag', end)];
  });
}

/** Coloured markup with a Copy button. It can be edited when `onEdit(markup)` is given. */
export class MarkupPanel {
  #field = element('textarea', { spellcheck: 'false', autocapitalize: 'off', autocomplete: 'off' });
  #colored = element('pre', { 'aria-hidden': 'true' });
  #status = element('span', { role: 'status' });
  #problems = element('ul', { class: 'problems', 'aria-live': 'polite' });
  #toolbar;
  #hint;

  constructor({ title, hint, onEdit }) {
    this.#hint = hint;
    this.#toolbar = element('div', { class: 'toolbar' }, element('h2', {}, title), this.#status);
    const code = element('div', { class: 'code' }, element('div', {}, this.#colored, this.#field));
    this.element = element('section', { class: 'markup', 'aria-label': title }, this.#toolbar, this.#problems, code);
    this.#field.ariaLabel = title;
    this.#field.readOnly = !onEdit;
    this.#field.addEventListener('input', () => {
      this.#refresh();
      onEdit(this.value);
    });
    this.addButton('Copy', () => this.#copy());
  }

  get value() {
    return this.#field.value;
  }

  set value(markup) {
    this.#field.value = markup;
    this.#refresh();
  }

  addButton(label, onClick) {
    const button = element('button', { type: 'button' }, label);
    button.addEventListener('click', onClick);
    this.#toolbar.append(button);
  }

  addProblem(text) {
    this.#problems.append(element('li', {}, text));
  }

  clearProblems() {
    this.#problems.replaceChildren();
  }

  #refresh() {
    // A <pre> drops one final line break, which a text area shows.
    this.#colored.replaceChildren(...highlight(this.value), '\n');
    this.#colored.normalize();
    this.#status.textContent = this.#hint;
  }

  async #copy() {
    try {
      await navigator.clipboard.writeText(this.value);
      this.#status.textContent = 'Copied.';
    } catch {
      this.#field.select();
      this.#status.textContent = 'The browser keeps the clipboard closed. The markup is selected: press Ctrl+C or ⌘C.';
    }
  }
}
