import ts from 'typescript';
import { fileOf, isOurs } from '../build/symbols.mjs';

function valuesOf(code, checker) {
  if (ts.isConditionalExpression(code))
    return [code.whenTrue, code.whenFalse].flatMap((each) => valuesOf(each, checker));
  const type = checker.getTypeAtLocation(code);
  const literals = (type.isUnion() ? type.types : [type]).filter((each) => each.isStringLiteral());
  // A code that is only passed on, such as `cause.code`, is found where it is first written.
  if (literals.length > 0 || /\bcode$/.test(code.getText())) return literals.map(({ value }) => value);
  throw new Error(`${fileOf(code)}: give the error code ${code.getText()} a literal type, so that it can be listed.`);
}

/**
 * Every `IsoError` code in the source, with a file that uses it: whatever is passed to `IsoError`, or to a helper of
 * ours that makes one, as a parameter named `code`.
 */
export function findErrorCodes(program) {
  const checker = program.getTypeChecker();
  const codes = new Map();
  const makesErrors = (declaration) =>
    declaration && isOurs(declaration) && /IsoError/.test(declaration.getSourceFile().text);
  const visit = (node) => {
    ts.forEachChild(node, visit);
    if (!ts.isCallOrNewExpression(node)) return;
    const signature = checker.getResolvedSignature(node);
    const argument = node.arguments?.[signature?.parameters.findIndex(({ name }) => name === 'code')];
    if (!argument || !makesErrors(signature.declaration)) return;
    for (const code of valuesOf(argument, checker)) codes.set(code, fileOf(node));
  };
  program.getSourceFiles().filter(isOurs).forEach(visit);
  return codes;
}

/** The codes in the first column of the tables under "Error codes". */
export function documentedCodes(markdown) {
  const cells = markdown.slice(markdown.indexOf('## Error codes')).match(/^\|[^|]*/gm) ?? [];
  return cells.flatMap((cell) => cell.match(/(?<=`)[a-z-]+(?=`)/g) ?? []);
}
