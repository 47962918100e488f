import { referenceTo, type Frame, type Site } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import type { Namespace } from "../../project/namespace.js";
import { mayHaveOutsideConstant } from "../../project/outside.js";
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

/**
 * The shortest constant that surely means `mod` at `site`; nothing when it is anonymous or private to somewhere else.
 */
export function nameAt(project: Project, mod: Namespace, site: Site): Bytes | undefined {
  const { constants } = project;
  const nesting = constants.nesting(site.frame);
  let name = mod.name;
  for (let first = mod; first.name && first.outer; first = first.outer, name = `${first.name}::${name}`) {
    const { name: word, outer } = first;
    const lexical = nesting.find((scope) => scope.constants.has(word));
    if (outer === constants.object) return !lexical && isFoundAtTop(project, word, site.frame) ? name : `::${name}`;
    // Next to a `::I18n`, a bare `I18n` for `Redmine::I18n` would mislead.
    const misleads = first === mod && site.file.text.includes(` ::${word}.`) && !isPrivate(project, first);
    if (lexical === outer && !misleads) return name;
    if (isPrivate(project, first)) return undefined;
  }
  return undefined;
}

/** Ancestors are searched before Object: in `class Formatter < Logger`, a bare `Formatter` is Logger's. */
function isFoundAtTop(project: Project, name: Bytes, frame: Frame): boolean {
  const { constants, ancestry } = project;
  const [innermost] = constants.nesting(frame);
  const universal = ancestry.ancestorsOf(constants.object);
  const lineage = innermost
    ? [innermost, innermost.classOrModule].flatMap((each) => [...ancestry.ancestorsOf(each)])
    : [];
  const mayShadow = (mod: Namespace): boolean =>
    !universal.has(mod) && (mod.constants.has(name) || mayHaveOutsideConstant(project, mod, name));
  return seesTopLevel(project, frame) && !lineage.some(mayShadow);
}

function isPrivate(project: Project, { name, outer }: Namespace): boolean {
  return project.modifiersOf(name).some((modifier) => {
    if (modifier.call !== "private_constant") return false;
    const receiver = referenceTo(project.nodeAt(modifier, "Call").receiver);
    const { of } = project.selves.valueOf(receiver, modifier);
    return of.attached === outer || of === project.selves.unknownClass;
  });
}

/** BasicObject does not see Object's constants. */
export function seesTopLevel(project: Project, frame: Frame): boolean {
  const [innermost] = project.constants.nesting(frame);
  const lineage = innermost ? [...project.ancestry.ancestorsOf(innermost.classOrModule)] : [];
  const root = lineage.find(
    (each) => each === project.constants.object || each.name === "BasicObject" || each.computedSuperclass,
  );
  return !root || root === project.constants.object;
}
