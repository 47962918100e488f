/* Whether two pieces of code can run on one object, and so share its instance variables. */
import type { VariableUse } from "../facts/facts.js";
import type { Bytes } from "../files/source-file.js";
import type { Overlap } from "./ancestors.js";
import { ByOwner } from "./by-owner.js";
import { derivedOnceFor } from "./derived.js";
import type { Namespace, Value } from "./namespace.js";
import type { Project } from "./project.js";
import { isHelper, sharesView } from "./views.js";

/** Whether the two can be one object. */
export function overlap(project: Project, a: Value, b: Value): Overlap {
  if (a.exact && b.exact && a.certain && b.certain) return a.of === b.of ? "yes" : "no";
  if (a.certain && b.certain && !isHelper(a.of)) return project.ancestry.overlap(a.of, b.of);
  const answers = kindsOf(a).flatMap((one) => kindsOf(b).map((other) => project.ancestry.overlap(one, other)));
  if (answers.includes("yes")) return "yes";
  return answers.includes("maybe") || sharesView(project, a.of, b.of) ? "maybe" : "no";
}

/** A block in a class body, such as a callback, often runs on the instances. */
function kindsOf({ of, certain }: Value): Namespace[] {
  return !certain && of.represents ? [of, of.represents] : [of];
}

/** Every item whose owner can overlap with `self`, and perhaps others. */
export function nearTo<Item>(index: ByOwner<Item>, self: Value): readonly Item[] {
  return isHelper(self.of) ? index.items : index.near(kindsOf(self));
}

function bySelf(project: Project, uses: readonly VariableUse[]): ByOwner<VariableUse> {
  return new ByOwner(project.ancestry, uses, ({ frame }) => kindsOf(project.selves.at(frame)));
}

/** An instance variable's uses, by what `self` may be at each. */
export const usesBySelf = derivedOnceFor((project, name: Bytes) => bySelf(project, project.usesOf(name)));

export const writesOf = derivedOnceFor((project, name: Bytes) =>
  bySelf(
    project,
    project.usesOf(name).filter(({ access }) => access !== "read"),
  ),
);

/** The uses of an instance variable that can be on the same object as `self`. */
export function usesOn(project: Project, name: Bytes, self: Value): VariableUse[] {
  return nearTo(usesBySelf(project, name), self).filter(
    ({ frame }) => overlap(project, self, project.selves.at(frame)) !== "no",
  );
}
