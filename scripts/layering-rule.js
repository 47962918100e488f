// An ESLint rule for the layout in docs/architecture.md. Imports of types count as any other.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import ts from "typescript";

/** A folder may import only from those after it. */
const LAYERS = [
  "cli",
  "index.ts",
  "migration",
  "report",
  "settings",
  "engine",
  "transforms",
  "rewriter",
  "project",
  "facts",
  "knowledge",
  "syntax",
  "parser",
  "files",
  "collections",
];

const importsByFile = new Map();

export default {
  meta: { type: "problem", schema: [] },
  create(context) {
    const { filename } = context;
    const nameOf = (file) => relative(join(context.cwd, "src"), file).replaceAll(sep, "/");
    const layerOf = (file) => nameOf(file).split("/")[0];

    function problemWith(target) {
      const [from, to] = [layerOf(filename), layerOf(target)];
      if (!LAYERS.includes(to)) return `${to} is not among the layers`;
      if (LAYERS.indexOf(to) < LAYERS.indexOf(from)) return `${from} may not import ${to}, which stands above it`;
      if (to === "parser" && from !== to && nameOf(target) !== "parser/index.ts")
        return "import parser/index.js instead";
      const circle = from === to && pathBetween(target, filename, new Set());
      return circle && `these files import each other in a circle: ${circle.map(nameOf).join(", ")}`;
    }

    return {
      "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration"({ source }) {
        const message = source?.value?.startsWith(".") && problemWith(resolved(filename, source.value));
        if (message) context.report({ node: source, message });
      },
    };
  },
};

function resolved(importer, specifier) {
  return join(dirname(importer), specifier.replace(/\.js$/, ".ts"));
}

function pathBetween(file, goal, seen) {
  if (file === goal) return [file];
  if (seen.has(file) || !existsSync(file)) return undefined;
  seen.add(file);
  for (const next of importsOf(file)) {
    const rest = pathBetween(next, goal, seen);
    if (rest) return [file, ...rest];
  }
  return undefined;
}

function importsOf(file) {
  const text = readFileSync(file, "utf8");
  if (importsByFile.get(file)?.text !== text) {
    const specifiers = ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
    const imports = specifiers.filter((each) => each.startsWith(".")).map((each) => resolved(file, each));
    importsByFile.set(file, { text, imports });
  }
  return importsByFile.get(file).imports;
}
