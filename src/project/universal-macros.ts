/*
 * The macros that every class has, and that mix in a computed module.
 *
 *   class Module
 *     def prepend_edition = prepend(Edition.const_get(name))
 *   end
 */
import { methodAround, referenceTo, siteOf, type Frame } from "../facts/frames.js";
import type { Bytes } from "../files/source-file.js";
import type { Node } from "../parser/index.js";
import { isOnSelf } from "../syntax/calls.js";
import type { Namespace, Namespaces } from "./namespace.js";
import type { Selves } from "./selves.js";

export type CallSearch = (name: Bytes) => readonly Node[];

/** The classes and modules that call such a macro. `frames` hold the mixins, and `universal` is what every class is. */
export function callersOfMacros(
  selves: Selves,
  frames: readonly Frame[],
  universal: Namespaces,
  callsTo: CallSearch,
): Set<Namespace> {
  const macros = new Set<Bytes>();
  const addMacroAround = (frame: Frame): void => {
    const method = methodAround(frame);
    if (method && universal.has(selves.at(method).of)) macros.add(method.name);
  };
  frames.forEach(addMacroAround);
  const callers = new Set<Namespace>();
  for (const macro of macros) {
    for (const call of callsTo(macro)) {
      const site = siteOf(call);
      const { attached } = selves.valueOf(referenceTo(call.receiver ?? null), site).of;
      if (attached) callers.add(attached);
      else if (isOnSelf(call)) addMacroAround(site.frame);
    }
  }
  return callers;
}
