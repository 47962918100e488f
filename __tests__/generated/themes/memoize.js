import { CACHES } from "../caches.js";
import { DEFAULT_OPTIONS } from "../options.js";

export default { snippets: CACHES, options: DEFAULT_OPTIONS, rewrites: ["memoize"] };
