// Reads what the source says about its own names.
import { relative } from 'node:path';
import ts from 'typescript';

const oneLine = (parts) => ts.displayPartsToString(parts).replace(/\s+/g, ' ').trim();

/** The file of a declaration from the project's root, with forward slashes. */
export function fileOf(node) {
  return relative('.', node.getSourceFile().fileName).replaceAll('\\', '/');
}

export function isOurs(node) {
  return /^(src|components)\//.test(fileOf(node));
}

export function descriptionOf(symbol, checker) {
  return oneLine(symbol.getDocumentationComment(checker));
}

/** The texts of a declaration's own JSDoc tags of one name. */
export function tagTexts(node, name) {
  return ts
    .getJSDocTags(node)
    .filter(({ tagName }) => tagName.text === name)
    .map(({ comment }) => (ts.getTextOfJSDocComment(comment) ?? '').replace(/\s+/g, ' ').trim());
}

export function isInternal(node) {
  return tagTexts(node, 'internal').length > 0;
}

/** The members that a class or interface offers its users, inherited ones of our own included. */
export function publicMembers(type, checker) {
  const hidden = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;
  return checker.getPropertiesOfType(type).filter(({ name, valueDeclaration: node }) => {
    if (!node || !isOurs(node) || !/^[a-z]/i.test(name)) return false;
    return !isInternal(node) && !(ts.getCombinedModifierFlags(node) & hidden);
  });
}

/** What a module exports, by name, with re-exports followed. */
export function exportsOf(program, file) {
  const checker = program.getTypeChecker();
  const follow = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  return new Map(
    symbols
      .map((symbol) => [symbol.name, follow(symbol)])
      .filter(([, { declarations }]) => !declarations.every(isInternal)),
  );
}

/** The entries that we add to one of the DOM's global interfaces, with their types. */
export function additionsTo(interfaceName, checker) {
  const symbol = checker.resolveName(interfaceName, undefined, ts.SymbolFlags.Interface, false);
  const members = checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol));
  const ours = members.filter(({ valueDeclaration }) => isOurs(valueDeclaration));
  return new Map(ours.map((member) => [member.name, checker.getTypeOfSymbol(member)]));
}
