/* All that the other folders may know of Prism. */
export { nodeFilter, type NodeFilter } from "./node-filter.js";
export type { Node, Tree } from "./node.js";
export { ParsePool } from "./parse-pool.js";
export { parse, type Parse } from "./parse.js";
export type { Range } from "./ranges.js";
export type { NodeType } from "./schema.js";
export { ParsedSource } from "./tree.js";
