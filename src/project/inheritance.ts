/* Whether one class or module inherits from another, where a macro or a condition decides it. */
import type { Mixin } from "../facts/facts.js";
import { methodAround, referenceTo, siteOf } from "../facts/frames.js";
import type { Overlap } from "./ancestors.js";
import { isConcern, ownLink, restsOnIdleHook } from "./hooks.js";
import { isUnconditional } from "./loading.js";
import type { Namespace } from "./namespace.js";
import type { Project } from "./project.js";

/** Finer than `Ancestry`, and slower: it reads the calls of each macro that mixes a module in. */
export function inheritance(project: Project, mod: Namespace, ancestor: Namespace): Overlap {
  const { ancestry } = project;
  if (!ancestry.ancestorsOf(mod).has(ancestor)) return "no";
  if (ancestry.surelyInherits(mod, ancestor)) return "yes";
  const reaches = (accepted: readonly Overlap[]): boolean => {
    const found = new Set([mod]);
    for (const { superclasses, includes, prepends, doubts } of found) {
      for (const each of [...superclasses, ...includes, ...prepends]) {
        const mixins = ancestry.ancestorsOf(each).has(ancestor) && doubts?.get(each);
        if (
          mixins === undefined ||
          (mixins &&
            accepted.includes(
              likeliest(
                mixins.map((mixin) => applies(project, mixin, mod)),
                "maybe",
              ),
            ))
        )
          found.add(each);
      }
    }
    return found.has(ancestor);
  };
  return reaches(["yes"]) ? "yes" : reaches(["yes", "maybe"]) ? "maybe" : "no";
}

/**
 * As `inheritance`, for the class or module itself, where Ruby looks for its class variables and constants. A module does
 * not have what its hooks mix in, nor a concern the concerns that it includes: only its includers do.
 */
export function ownInheritance(project: Project, mod: Namespace, ancestor: Namespace): Overlap {
  const ofInstances = inheritance(project, mod, ancestor);
  if (ofInstances === "yes" && mod.kind === "class" && restsOnIdleHook(project.ancestry, mod, ancestor)) return "maybe";
  if (ofInstances === "no" || mod.kind !== "module" || mod === ancestor) return ofInstances;
  const modules = [...mod.includes, ...mod.prepends].filter((each) => project.ancestry.ancestorsOf(each).has(ancestor));
  if (!mod.passedMixins && modules.every((module) => ownLink(mod, module) === "yes")) return ofInstances;
  const answers = modules.map((module): Overlap => {
    const [link, beyond] = [ownLink(mod, module), inheritance(project, module, ancestor)];
    const isSure = !mod.doubts?.has(module) && !mod.ownMixins?.get(module)?.isConditional;
    if (link === "no" && isConcern(mod) && hasPlainHookFor(project, module, ancestor)) return "maybe";
    return link === "no" || beyond === "no" ? "no" : link === "yes" && beyond === "yes" && isSure ? "yes" : "maybe";
  });
  return likeliest(answers, "no");
}

/** Ruby calls `self.included` even for a concern that is put off. */
function hasPlainHookFor({ ancestry }: Project, concern: Namespace, ancestor: Namespace): boolean {
  return [...(concern.passedMixins ?? [])].some(
    ([module, mixins]) => ancestry.ancestorsOf(module).has(ancestor) && mixins.some(({ frame }) => methodAround(frame)),
  );
}

function likeliest(answers: readonly Overlap[], ofNone: Overlap): Overlap {
  return answers.length === 0 ? ofNone : answers.includes("yes") ? "yes" : answers.includes("maybe") ? "maybe" : "no";
}

/** `def self.paginated = include(Paging)` applies to the classes that call `paginated`, and to their descendants. */
function applies(project: Project, { frame, receiver, isConditional }: Mixin, mod: Namespace): Overlap {
  const { ancestry, selves } = project;
  if (frame.kind !== "method" || receiver.kind !== "self" || frame.name === "inherited") return "maybe";
  const macroOwner = selves.at(frame).of;
  const isSentByName = project.search
    .nodesSpelling(frame.name, project.filesOfFamily(mod))
    .some(({ type }) => type === "Symbol");
  const answers = project.search.nodesNamed(frame.name).map((call): Overlap => {
    const { of, exact, certain } = selves.valueOf(referenceTo(call.receiver ?? null), siteOf(call));
    if (!exact || !certain || !of.attached) return "maybe";
    if (!ancestry.ancestorsOf(mod).has(of.attached)) return "no";
    const callees = project
      .methodsCalled(of, frame.name)
      .filter((each) => ancestry.ancestorsOf(of).has(selves.ownerOf(each)));
    const isSure =
      !isConditional && isUnconditional(call) && callees.length === 1 && ancestry.surelyInherits(of, macroOwner);
    return isSure && ancestry.surelyInherits(mod, of.attached) ? "yes" : "maybe";
  });
  return likeliest(isSentByName ? [...answers, "maybe"] : answers, "maybe");
}
