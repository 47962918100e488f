import { ACTIVE_SUPPORT } from "../../support/active-support.js";
import { MACROS } from "../macros.js";

const only = ["class-vars", "rails-macros"];

export default {
  snippets: MACROS,
  options: [
    [4, { only }],
    [1, { only, strategy: "shared" }],
  ],
  rewrites: ["rails-macros"],
  support: ACTIVE_SUPPORT,
};
