import { ACTIVE_SUPPORT } from "../../support/active-support.js";
import { HOOKS } from "../hooks.js";
import { DEFAULT_OPTIONS } from "../options.js";
import { READERS } from "../readers.js";

// By default most of the awkward blocks are not worth a local, and only `min-reads` takes them.
export default {
  snippets: [...READERS, ...HOOKS],
  options: [...DEFAULT_OPTIONS, [10, { "min-reads": 2 }]],
  rewrites: ["hoist-readers"],
  support: ACTIVE_SUPPORT,
  hookedMixins: true,
};
