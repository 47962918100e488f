import { PER_CLASS } from "../per-class.js";

const options = ["constant", "lookup", "inherited", "auto"].map((strategy) => [1, { only: ["class-vars"], strategy }]);

export default { snippets: PER_CLASS, options, rewrites: ["class-vars"] };
