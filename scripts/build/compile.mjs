import ts from 'typescript';
import { minifyTemplates } from './minify-templates.mjs';

/** The source as TypeScript sees it, by tsconfig.json. */
export function createProgram() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  return ts.createProgram(fileNames, options);
}

/** Writes dist/lib: one module, declaration file and source map for each source file. Type errors are thrown. */
export function compile(program) {
  const emitted = program.emit(undefined, undefined, undefined, false, { before: [minifyTemplates] });
  const errors = [...ts.getPreEmitDiagnostics(program), ...emitted.diagnostics];
  if (errors.length > 0) throw new Error(`\n${ts.formatDiagnostics(errors, ts.createCompilerHost({}))}`);
}
