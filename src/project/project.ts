import type { Bytes, SourceFile } from "../files/source-file.js";
import { enclosing, type Node, type NodeType } from "../ruby/node.js";
import { isNameArgument } from "../ruby/syntax.js";
import type { Tree } from "../ruby/tree.js";
import { Ancestry } from "./ancestors.js";
import type { Constants } from "./constants.js";
import {
  matches,
  type Facts,
  type Mention,
  type Method,
  type Modifier,
  type Reflection,
  type VariableUse,
} from "./facts.js";
import { frameOf, methodAround, type Place } from "./frames.js";
import { Hierarchy } from "./hierarchy.js";
import { groupBy, remember } from "../collections/maps.js";
import type { Mod } from "./mod.js";
import type { ParsedFile } from "./parsed-file.js";
import type { Selves, Value } from "./selves.js";
import { offsetsOfWord } from "./words.js";

export interface ProjectInput {
  readonly parsed: readonly ParsedFile[];
  /** Templates, and Ruby files that could not be parsed: only their text is known. */
  readonly opaque: readonly SourceFile[];
  /** Its classes may have subclasses that are not in these files. */
  readonly library: boolean;
  /** `lib/inbox.rb:14`, as the user's files number their lines. */
  readonly locate: (place: Place) => Bytes;
}

/** Everything a transform may know. It only answers questions; each index is built when first asked for. */
export class Project {
  readonly library: boolean;
  private readonly opaque: readonly SourceFile[];
  readonly locate: (place: Place) => Bytes;
  readonly ancestry = new Ancestry();
  private readonly parsed: ReadonlyMap<SourceFile, ParsedFile>;
  private readonly joined = new Map<keyof Facts, unknown>();
  private readonly methodsByOwner = new Map<Bytes, Map<Mod, Method[]>>();
  private readonly bodyFiles = new Map<Mod, SourceFile[]>();
  private hierarchyBuilt: Hierarchy | undefined;
  private methodIndex: Map<Bytes, Method[]> | undefined;
  private variableIndex: Map<Bytes, VariableUse[]> | undefined;
  private reflectionIndex: Map<Bytes, Reflection[]> | undefined;
  private assigningMentions: Mention[] | undefined;
  private modifierIndex: Map<Bytes, Modifier[]> | undefined;

  constructor({ parsed, opaque, library, locate }: ProjectInput) {
    this.parsed = new Map(parsed.map((each) => [each.file, each]));
    this.opaque = opaque;
    this.library = library;
    this.locate = locate;
  }

  get files(): SourceFile[] {
    return [...this.parsed.keys()];
  }

  get constants(): Constants {
    return this.hierarchy.constants;
  }

  get selves(): Selves {
    return this.hierarchy.selves;
  }

  /** The facts of one kind, from every file in order. */
  all<Kind extends keyof Facts>(kind: Kind): Readonly<Facts[Kind]> {
    return remember(this.joined, kind, () => {
      const list: unknown[] = [];
      for (const { facts } of this.parsed.values()) for (const fact of facts[kind]) list.push(fact);
      return list;
    }) as Facts[Kind];
  }

  factsOf(file: SourceFile): Facts {
    return this.parsedFile(file).facts;
  }

  treeOf(file: SourceFile): Tree {
    return this.parsedFile(file).tree;
  }

  /** The node that a fact was gathered from. */
  nodeAt<Type extends NodeType>(place: Place, type?: Type): Node<Type> {
    const inner = this.treeOf(place.file).nodeAt(place.start);
    const fits = (node: Node): boolean =>
      node.start === place.start && node.end === place.end && (type ? node.type === type : node.type !== "Begin");
    const found = fits(inner) ? inner : enclosing(inner).find(fits);
    if (!found) throw new Error(`no syntax for the code at ${this.locate(place)}`);
    return found as Node<Type>;
  }

  selfAt(node: Node): Value {
    return this.selves.at(frameOf(node));
  }

  usesOf(variable: Bytes): readonly VariableUse[] {
    return (this.variableIndex ??= groupBy(this.all("variables"), ({ name }) => name)).get(variable) ?? [];
  }

  /** The reflection whose name, spelled out or computed, can be `name`. */
  reflectionsOn(name: Bytes): Reflection[] {
    return [...this.reflectionsBy(name), ...this.computedReflections.filter((each) => matches(each.name, name))];
  }

  get computedReflections(): readonly Reflection[] {
    return this.reflectionsBy("");
  }

  private reflectionsBy(name: Bytes): readonly Reflection[] {
    this.reflectionIndex ??= groupBy(this.all("reflections"), (each) =>
      each.name.suffix === null ? each.name.prefix : "",
    );
    return this.reflectionIndex.get(name) ?? [];
  }

  assignmentsInStrings(): readonly Mention[] {
    return (this.assigningMentions ??= this.all("mentions").filter(({ assigns }) => assigns));
  }

  modifiersOf(name: Bytes): readonly Modifier[] {
    return (this.modifierIndex ??= groupBy(this.all("modifiers"), (modifier) => modifier.name)).get(name) ?? [];
  }

  /** The definitions of a method, by the class or module that holds them. */
  methodsNamed(name: Bytes): ReadonlyMap<Mod, readonly Method[]> {
    this.methodIndex ??= groupBy(this.all("methods"), (method) => method.name);
    const methods = this.methodIndex.get(name) ?? [];
    return remember(this.methodsByOwner, name, () => groupBy(methods, (method) => this.selves.ownerOf(method)));
  }

  /** Every definition of the method that an instance of `mod` could have, overridden or not. */
  methodsInFamily(mod: Mod, name: Bytes): Method[] {
    const family = this.ancestry.familyOf(mod);
    return [...this.methodsNamed(name)].flatMap(([owner, methods]) => (family.has(owner) ? methods : []));
  }

  /** The definitions that calling `name` on an instance of `mod` can run first: its own, and its heirs' overrides. */
  methodsCalled(mod: Mod, name: Bytes): Method[] {
    const byOwner = this.methodsNamed(name);
    const family = this.ancestry.familyOf(mod);
    const owners = [...byOwner.keys()].filter((owner) => family.has(owner));
    const ancestors = this.ancestry.ancestorsOf(mod);
    const inherited = owners.filter((owner) => ancestors.has(owner));
    const nearest = inherited.length > 1 ? [...ancestors].find((owner) => byOwner.has(owner)) : inherited[0];
    const called = owners.filter((owner) => owner === nearest || !ancestors.has(owner));
    return called.flatMap((owner) => byOwner.get(owner) ?? []);
  }

  /** The files with a body of some class or module whose methods can run on an instance of `mod`. */
  filesOfFamily(mod: Mod): readonly SourceFile[] {
    return remember(this.bodyFiles, mod, () => {
      const bodies = [...this.ancestry.familyOf(mod)].flatMap((each) => (each.attached ?? each).definitions);
      return [...new Set(bodies.map(({ file }) => file))];
    });
  }

  /** The innermost node at each place where `word` stands whole, outside comments; in every file, unless some are given. */
  nodesSpelling(word: Bytes, files: Iterable<SourceFile> = this.parsed.keys()): Node[] {
    const found: Node[] = [];
    for (const file of files) {
      for (const offset of offsetsOfWord(file, word)) {
        const tree = this.treeOf(file);
        if (!tree.commentAt(offset)) found.push(tree.nodeAt(offset));
      }
    }
    return found;
  }

  /** Whether the family's files give `name` to some macro or list, as a symbol or a string. */
  isNamedInFamily(mod: Mod, name: Bytes): boolean {
    const own = [...this.ancestry.ancestorsOf(mod)].flatMap((each) =>
      (each.attached ?? each).definitions.map(({ file }) => file),
    );
    const files = new Set([
      ...own,
      ...[...this.ancestry.hostsOf(mod)].flatMap((each) => each.definitions.map(({ file }) => file)),
    ]);
    return this.nodesSpelling(name, files).some((node) => isNameArgument(node, name) && !methodAround(frameOf(node)));
  }

  /** Where the templates, or the Ruby files that could not be parsed, spell `word`. */
  opaqueMentions(word: Bytes, kind: SourceFile["kind"]): Place[] {
    return this.opaque
      .filter((file) => file.kind === kind)
      .flatMap((file) => offsetsOfWord(file, word).map((start) => ({ file, start, end: start + word.length })));
  }

  private get hierarchy(): Hierarchy {
    return (this.hierarchyBuilt ??= new Hierarchy({
      definitions: this.all("definitions"),
      mixins: this.all("mixins"),
      modifiers: this.all("modifiers"),
      evaluations: this.all("evaluations"),
    }));
  }

  private parsedFile(file: SourceFile): ParsedFile {
    const parsed = this.parsed.get(file);
    if (!parsed) throw new Error(`${file.path} is not a parsed file of this project`);
    return parsed;
  }
}
