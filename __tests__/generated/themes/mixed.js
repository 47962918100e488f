import { CACHES } from "../caches.js";
import { CLASS_VARIABLES } from "../class-variables.js";
import { DEFAULT_OPTIONS } from "../options.js";
import { READERS } from "../readers.js";

export default {
  snippets: [...CLASS_VARIABLES, ...CACHES, ...READERS],
  options: DEFAULT_OPTIONS,
  rewrites: ["class-vars", "memoize", "hoist-readers"],
};
