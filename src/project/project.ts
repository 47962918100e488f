import { groupBy, remember } from "../collections/maps.js";
import type { Bytes, SourceFile } from "../files/source-file.js";
import { lineEnd } from "../ruby/lines.js";
import { hashOf } from "../ruby/name-filter.js";
import { enclosing, type Node, type NodeType } from "../ruby/node.js";
import type { Tree } from "../ruby/tree.js";
import type { Ancestry } from "./ancestors.js";
import type { Constants } from "./constants.js";
import {
  matches,
  type Facts,
  type Label,
  type Method,
  type Modifier,
  type Reflection,
  type VariableUse,
} from "./facts.js";
import { FactIndex } from "./fact-index.js";
import { frameOf, type Place } from "./frames.js";
import { Hierarchy } from "./hierarchy.js";
import type { Mod } from "./mod.js";
import type { ParsedFile } from "./parsed-file.js";
import type { Selves, Value } from "./selves.js";
import { offsetsOfWord, variablesIn } from "./words.js";

const MAX_TREES = 1200;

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
  /** For `derived` and `derivedOnce`. */
  readonly answers = new Map<unknown, Map<unknown, unknown>>();
  readonly surveys = new Map<unknown, unknown>();
  private readonly trees = new Map<SourceFile, Tree>();
  private readonly opaque: readonly SourceFile[];
  private readonly unparsed: readonly SourceFile[];
  readonly locate: (place: Place) => Bytes;
  private readonly parsed: ParsedFile[];
  /** Each file's place in `parsed`, by its path. */
  private readonly ranks: ReadonlyMap<string, number>;
  private readonly joined = new Map<keyof Facts, unknown>();
  private readonly methods = new FactIndex(
    () => this.all("methods"),
    ({ name }) => name,
  );
  private readonly variables = new FactIndex(
    () => this.all("variables"),
    ({ name }) => name,
  );
  private readonly modifiers = new FactIndex(
    () => this.all("modifiers"),
    ({ name }) => name,
  );
  private readonly reflections = new FactIndex(
    () => this.all("reflections"),
    ({ name }) => (name.suffix === null ? name.prefix : ""),
  );
  private readonly labels = new FactIndex(
    () => this.all("labels"),
    ({ name }) => name,
  );
  private readonly methodsByOwner = new Map<Bytes, Map<Mod, Method[]>>();
  private readonly bodyFiles = new Map<Mod, SourceFile[]>();
  private inTemplates: Map<Bytes, Place[]> | undefined;
  private hierarchyBuilt: Hierarchy | undefined;

  constructor({ parsed, opaque, library, locate }: ProjectInput) {
    this.parsed = [...parsed];
    this.ranks = new Map(parsed.map(({ file }, rank) => [file.path, rank]));
    this.opaque = opaque;
    this.unparsed = opaque.filter(({ kind }) => kind === "ruby");
    this.library = library;
    this.locate = locate;
  }

  /** Takes new versions of some files, between one transform and the next. Most of the model stays true. */
  update(versions: readonly ParsedFile[]): void {
    const olds = versions.map(({ file }) => this.parsedFile(file));
    const rankOf = ({ file }: { file: SourceFile }): number => this.ranks.get(file.path) ?? 0;
    const replace = <Kind extends keyof Facts>(kind: Kind, index: FactIndex<Facts[Kind][number]>): Set<Bytes> => {
      const factsOf = (files: readonly ParsedFile[]) =>
        files.flatMap(({ facts }): Facts[Kind][number][] => facts[kind]);
      return index.replace(factsOf(olds), factsOf(versions), rankOf);
    };
    for (const name of replace("methods", this.methods)) this.methodsByOwner.delete(name);
    replace("variables", this.variables);
    replace("modifiers", this.modifiers);
    replace("labels", this.labels);
    replace("reflections", this.reflections);

    if (!versions.every((version) => this.hierarchyBuilt?.update(this.parsedFile(version.file).facts, version.facts))) {
      this.hierarchyBuilt = undefined;
      this.methodsByOwner.clear();
    }
    for (const version of versions) this.parsed[rankOf(version)] = version;
    this.joined.clear();
    this.bodyFiles.clear();
    this.answers.clear();
    this.surveys.clear();
    for (const { file } of olds) this.trees.delete(file);
  }

  /**
   * Goes through `files`, and lets trees go between them to bound the memory used. Keep no node from one to the next.
   */
  *each(files: Iterable<SourceFile>): Generator<SourceFile> {
    for (const file of files) {
      if (this.trees.size > MAX_TREES) {
        for (const cache of [this.trees, this.answers, this.bodyFiles]) cache.clear();
        this.ancestry.forget();
      }
      yield file;
    }
  }

  get files(): SourceFile[] {
    return this.parsed.map(({ file }) => file);
  }

  get ancestry(): Ancestry {
    return this.hierarchy.ancestry;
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
      for (const { facts } of this.parsed) for (const fact of facts[kind]) list.push(fact);
      return list;
    }) as Facts[Kind];
  }

  factsOf(file: SourceFile): Facts {
    return this.parsedFile(file).facts;
  }

  treeOf(file: SourceFile): Tree {
    return remember(this.trees, file, () => this.parsedFile(file).readTree());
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
    return this.variables.get(variable);
  }

  /** The reflection whose name, spelled out or computed, can be `name`. */
  reflectionsOn(name: Bytes): Reflection[] {
    return [...this.reflections.get(name), ...this.computedReflections.filter((each) => matches(each.name, name))];
  }

  spelledReflections(name: Bytes): readonly Reflection[] {
    return this.reflections.get(name);
  }

  get computedReflections(): readonly Reflection[] {
    return this.reflections.get("");
  }

  modifiersOf(name: Bytes): readonly Modifier[] {
    return this.modifiers.get(name);
  }

  /** The definitions of a method, by the class or module that holds them. */
  methodsNamed(name: Bytes): ReadonlyMap<Mod, readonly Method[]> {
    const methods = this.methods.get(name);
    return remember(this.methodsByOwner, name, () => groupBy(methods, (method) => this.selves.ownerOf(method)));
  }

  /** Every definition of the method that an instance of `mod` could have, overridden or not. */
  methodsInFamily(mod: Mod, name: Bytes): Method[] {
    const family = this.ancestry.familyOf(mod);
    const found: Method[] = [];
    for (const [owner, methods] of this.methodsNamed(name)) if (family.has(owner)) found.push(...methods);
    return found;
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
    return remember(this.bodyFiles, mod, () => filesOf(this.ancestry.familyOf(mod)));
  }

  /**
   * The innermost node at each place where `word` stands whole, outside comments. `followedBy` tests the rest of its
   * line.
   */
  nodesSpelling(word: Bytes, files: Iterable<SourceFile>, followedBy?: RegExp): Node[] {
    const found: Node[] = [];
    for (const file of files) {
      for (const offset of offsetsOfWord(file, word)) {
        if (followedBy && !followedBy.test(file.text.slice(offset + word.length, lineEnd(file.text, offset)))) continue;
        const tree = this.treeOf(file);
        if (!tree.commentAt(offset)) found.push(tree.nodeAt(offset));
      }
    }
    return found;
  }

  /** The calls to a method, or the uses of a constant, of this name; in every file, unless some are given. */
  nodesNamed(name: Bytes, files?: Iterable<SourceFile>, followedBy?: RegExp): Node[] {
    const hash = hashOf(name);
    const among = files ? [...files].map((file) => this.parsedFile(file)) : this.parsed;
    const likely = among.filter(({ names }) => names.mayHave(hash)).map(({ file }) => file);
    return this.nodesSpelling(name.replace(/=$/, ""), likely, followedBy).filter(
      (node) => node.name === name && node.type !== "Def",
    );
  }

  /** Where the family's class bodies give `name` to some macro or list. */
  labelsInFamily(mod: Mod, name: Bytes): Label[] {
    const family = this.ancestry.familyOf(mod);
    return this.labels.get(name).filter(({ frame }) => {
      const { of } = this.selves.at(frame);
      return family.has(of) || family.has(of.attached ?? of);
    });
  }

  /** Where the templates spell a variable. */
  templateMentions(variable: Bytes): readonly Place[] {
    this.inTemplates ??= groupBy(
      this.opaque.filter(({ kind }) => kind === "template").flatMap(variablesIn),
      ({ file, start, end }) => file.text.slice(start, end),
    );
    return this.inTemplates.get(variable) ?? [];
  }

  /** Where the Ruby files that could not be parsed spell `word`. */
  unparsedMentions(word: Bytes): Place[] {
    return this.unparsed.flatMap((file) =>
      offsetsOfWord(file, word).map((start) => ({ file, start, end: start + word.length })),
    );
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
    const parsed = this.parsed[this.ranks.get(file.path) ?? -1];
    if (!parsed) throw new Error(`${file.path} is not a parsed file of this project`);
    return parsed;
  }
}

function filesOf(mods: Iterable<Mod>): SourceFile[] {
  const files = new Set<SourceFile>();
  for (const mod of mods) for (const { file } of (mod.attached ?? mod).definitions) files.add(file);
  return [...files];
}
