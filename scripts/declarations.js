// Writes the library's types to dist/types: those of src/index.ts and what they import, so internals stay out.
import { dirname, join } from "node:path";
import ts from "typescript";
import { ROOT } from "./bundle.js";

const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
const pending = new Set([join(ROOT, "src/index.ts")]);
const program = ts.createProgram([...pending], {
  ...options,
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
  outDir: join(ROOT, "dist/types"),
});

for (const source of pending) {
  const { diagnostics } = program.emit(program.getSourceFile(source), (path, text) => {
    ts.sys.writeFile(path, text);
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName.startsWith(".")) pending.add(join(dirname(source), fileName.replace(/\.js$/, ".ts")));
    }
  });
  if (diagnostics.length > 0) {
    console.error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
    process.exitCode = 1;
  }
}
