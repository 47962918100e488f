import { transformSync } from "esbuild";

/** Lets jest import src/. Types are only stripped here: `npm run typecheck` checks them. */
export default {
  process(source, path) {
    return transformSync(source, {
      loader: "ts",
      format: "esm",
      target: "node20",
      sourcefile: path,
      sourcemap: "inline",
      tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true, useDefineForClassFields: false } },
    });
  },
};
