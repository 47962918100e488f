import type { Bytes } from "../../files/source-file.js";
import type { Frame, Site } from "../../project/frames.js";
import type { Mod } from "../../project/mod.js";
import type { Project } from "../../project/project.js";

/** `GetKeyState` and `__map` give `get_key_state` and `map`. */
export function snakeCase(name: Bytes): Bytes {
  const spaced = name.replace(/([A-Z]+)([A-Z][a-z])/g, "$1_$2").replace(/([a-z\d])([A-Z])/g, "$1_$2");
  const plain = spaced.replace(/[A-Z]/g, (letter) => letter.toLowerCase()).replace(/^_+/, "");
  return /^[a-z\x80-\xff]/.test(plain) ? plain : `value_${plain}`.replace(/_$/, "");
}

/** The first free one of `names`, or else of the last with a number after it. */
export function firstFree(names: readonly Bytes[], isFree: (name: Bytes) => boolean): Bytes {
  let name = names.find(isFree);
  for (let number = 2; name === undefined; number++) name = [`${names.at(-1) ?? ""}${number}`].find(isFree);
  return name;
}

/** The shortest constant that means `mod` at `site`; nothing when it is anonymous or private to somewhere else. */
export function nameAt(project: Project, mod: Mod, site: Site): Bytes | undefined {
  const { constants } = project;
  const chain: Mod[] = [];
  for (let outer: Mod | null = mod; outer?.name && outer !== constants.object; outer = outer.namespace)
    chain.unshift(outer);

  for (let from = chain.length - 1; from >= 0; from--) {
    const parts = chain.slice(from).map(({ name }) => name);
    const isTop = chain[from]?.namespace === constants.object;
    // Next to a `::I18n`, a bare `I18n` for `Redmine::I18n` would mislead.
    const misleads =
      !isTop && parts.length === 1 && !isPrivate(project, mod) && site.file.text.includes(` ::${mod.name}.`);
    if (!misleads && constants.find({ parts, absolute: false }, site)?.mod === mod) {
      return (isTop && !seesTopLevel(project, site.frame) ? "::" : "") + parts.join("::");
    }
    if (isTop) return `::${parts.join("::")}`;
    if (isPrivate(project, chain[from] ?? mod)) return undefined;
  }
  return undefined;
}

function isPrivate(project: Project, { name, namespace }: Mod): boolean {
  return project
    .modifiersOf(name)
    .some(({ call, frame }) => call === "private_constant" && project.selves.at(frame).of.attached === namespace);
}

/** BasicObject does not see Object's constants. */
export function seesTopLevel(project: Project, frame: Frame): boolean {
  const [innermost] = project.constants.nesting(frame);
  const lineage = innermost ? [...project.ancestry.ancestorsOf(innermost.attached ?? innermost)] : [];
  const root = lineage.find(
    (each) => each === project.constants.object || each.name === "BasicObject" || each.computedSuperclass,
  );
  return !root || root === project.constants.object;
}
