// Minifiers leave template literals alone, so the layout of Lit's is removed here, for users' bundlers as well as ours.
import ts from 'typescript';

const QUOTED = /("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')/;

function minifyCss(text) {
  const squeeze = (code) =>
    code
      .replace(/\s+/g, ' ')
      .replace(/ ?([{};,>]) ?|(:) /g, '$1$2')
      .replaceAll(';}', '}');
  const parts = text.replace(/\/\*.*?\*\//gs, '').split(QUOTED);
  return parts.map((part, index) => (index % 2 ? part : squeeze(part))).join('');
}

/** Only indents go: a line end may be the space between two words, or be shown by `white-space`. */
function minifyMarkup(text) {
  return text.replace(/\n\s+/g, '\n');
}

const MINIFIERS = new Map([
  ['css', minifyCss],
  ['html', minifyMarkup],
  ['svg', minifyMarkup],
]);

/** A TypeScript transformer. */
export function minifyTemplates(context) {
  const { factory } = context;
  const rewrite = (node, minify) => {
    if (ts.isTemplateLiteralToken(node)) {
      return factory.createTemplateLiteralLikeNode(node.kind, minify(node.text), minify(node.rawText));
    }
    if (ts.isTemplateSpan(node)) {
      return factory.updateTemplateSpan(node, visit(node.expression), rewrite(node.literal, minify));
    }
    return ts.visitEachChild(node, (child) => rewrite(child, minify), context);
  };
  const visit = (node) => {
    const minify = ts.isTaggedTemplateExpression(node) && MINIFIERS.get(node.tag.text);
    if (!minify) return ts.visitEachChild(node, visit, context);
    return factory.updateTaggedTemplateExpression(node, node.tag, undefined, rewrite(node.template, minify));
  };
  return visit;
}
