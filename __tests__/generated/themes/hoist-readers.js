import { READERS } from "../readers.js";
import { DEFAULT_OPTIONS } from "../options.js";

export default { snippets: READERS, options: DEFAULT_OPTIONS, rewrites: ["hoist-readers"] };
