import { CLASS_VARIABLES } from "../class-variables.js";
import { DEFAULT_OPTIONS } from "../options.js";

export default { snippets: CLASS_VARIABLES, options: DEFAULT_OPTIONS, rewrites: ["class-vars"] };
