import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import layering from "./scripts/layering-rule.js";

export default defineConfig(
  globalIgnores(["dist", "coverage", "__fixtures__"]),
  js.configs.recommended,
  {
    languageOptions: { globals: globals.nodeBuiltin },
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: { eqeqeq: ["error", "smart"], "prefer-const": "error" },
  },
  {
    files: ["src/**/*.ts"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { lapidary: { rules: { layering } } },
    rules: {
      "lapidary/layering": "error",
      // Messages are full of line numbers and counts.
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": [
        "error",
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
    },
  },
  { files: ["bin/**", "**/*.cjs"], languageOptions: { sourceType: "commonjs", globals: globals.node } },
  { files: ["__tests__/**"], languageOptions: { globals: globals.jest } },
);
