import { ACTIVE_SUPPORT } from "../../support/active-support.js";
import { DOUBTS, WRAPPING } from "../doubts.js";
import { HOOKS } from "../hooks.js";
import mixed from "./mixed.js";

export default {
  ...mixed,
  snippets: [...mixed.snippets, ...[...DOUBTS, ...HOOKS].map(([weight, snippet]) => [3 * weight, snippet])],
  support: ACTIVE_SUPPORT + WRAPPING,
  doubtfulMixins: true,
};
