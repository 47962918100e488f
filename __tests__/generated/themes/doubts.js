import { DOUBTS, WRAPPING } from "../doubts.js";
import mixed from "./mixed.js";

export default {
  ...mixed,
  snippets: [...mixed.snippets, ...DOUBTS.map(([weight, snippet]) => [3 * weight, snippet])],
  support: WRAPPING,
  doubtfulMixins: true,
};
