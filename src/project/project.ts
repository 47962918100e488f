import { groupBy, remember } from "../collections/maps.js";
import {
  matches,
  type Facts,
  type ListedName,
  type Method,
  type Modifier,
  type Reflection,
  type VariableUse,
} from "../facts/facts.js";
import { frameOf, type Place } from "../facts/frames.js";
import type { ParsedFile } from "../facts/parsed-file.js";
import type { Bytes, SourceFile } from "../files/source-file.js";
import type { Node, NodeType, Tree } from "../parser/index.js";
import { enclosing } from "../syntax/nodes.js";
import type { Ancestry } from "./ancestors.js";
import { ByOwner } from "./by-owner.js";
import type { Constants } from "./constants.js";
import { FactIndex } from "./fact-index.js";
import { FamilyFiles } from "./family-files.js";
import { FileTable } from "./file-table.js";
import { Hierarchy } from "./hierarchy.js";
import { Mentions } from "./mentions.js";
import { methodsCalled, type OwnedMethods } from "./method-lookup.js";
import type { Namespace, Namespaces, Value } from "./namespace.js";
import { Search } from "./search.js";
import type { Selves } from "./selves.js";
import { offsetsOfWord } from "./words.js";

/** Some 400 MB. Trees that are let go sooner are mostly read again, which takes more memory as well as more time. */
const MAX_NODES = 2_000_000;

export interface ProjectInput {
  readonly parsed: readonly ParsedFile[];
  /** Templates, other text, signatures, and Ruby files that could not be parsed: only their text is known. */
  readonly opaque: readonly SourceFile[];
  /** Its classes may have subclasses that are not in these files. */
  readonly library: boolean;
  /** Pass over no node or file, and keep no tree from one file to the next. The result is the same, and slower. */
  readonly exhaustive: boolean;
  /** `lib/inbox.rb:14`, as the user's files number their lines. */
  readonly locate: (place: Place) => Bytes;
}

/** Everything a transform may know. It only answers questions; each index is built when first asked for. */
export class Project {
  readonly library: boolean;
  /** Views and the like, of which only the text is known. */
  readonly templates: readonly SourceFile[];
  readonly search: Search;
  /** For `derived` and `derivedOnce`. */
  readonly answers = new Map<unknown, Map<unknown, unknown>>();
  readonly surveys = new Map<unknown, unknown>();
  private readonly trees = new Map<SourceFile, Tree>();
  private readonly tally = { nodes: 0 };
  private readonly inTemplates: Mentions;
  private readonly inSignatures: Mentions;
  private readonly unparsed: readonly SourceFile[];
  readonly locate: (place: Place) => Bytes;
  private readonly table: FileTable;
  private readonly joined = new Map<keyof Facts, unknown>();
  private readonly methods: FactIndex<Method>;
  private readonly variables = new Map<Bytes, VariableUse[]>();
  private readonly modifiers: FactIndex<Modifier>;
  private readonly reflections: FactIndex<Reflection>;
  private readonly listedNames: FactIndex<ListedName>;
  private readonly methodsByOwner = new Map<Bytes, OwnedMethods>();
  private readonly bodyFiles = new Map<Namespaces, FamilyFiles>();
  private computedBySigil: Map<Bytes, Reflection[]> | undefined = undefined;
  private hierarchyBuilt: Hierarchy | undefined = undefined;

  constructor({ parsed, opaque, library, exhaustive, locate }: ProjectInput) {
    const table = (this.table = new FileTable(parsed, exhaustive));
    this.search = new Search(table, this);
    const nameOf = ({ name }: { name: Bytes }): Bytes => name;
    this.methods = new FactIndex<Method>(table, ({ methods }) => methods, nameOf);
    this.modifiers = new FactIndex<Modifier>(table, ({ modifiers }) => modifiers, nameOf);
    this.listedNames = new FactIndex<ListedName>(table, ({ listedNames }) => listedNames, nameOf);
    this.reflections = new FactIndex(
      table,
      ({ reflections }) => reflections,
      ({ name }) => (name.suffix === null ? name.prefix : ""),
    );
    this.inTemplates = new Mentions(opaque.filter(({ kind }) => kind === "template" || kind === "text"));
    this.inSignatures = new Mentions(opaque.filter(({ kind }) => kind === "signature"));
    this.unparsed = opaque.filter(({ kind }) => kind === "ruby");
    this.templates = opaque.filter(({ kind }) => kind === "template");
    this.library = library;
    this.locate = locate;
  }

  /** Takes new versions of some files, between one transform and the next. Most of the model stays true. */
  update(versions: readonly ParsedFile[]): void {
    for (const version of versions) {
      const { file, facts } = this.table.get(version.file);
      for (const name of this.methods.replace(facts, version.facts)) this.methodsByOwner.delete(name);
      for (const index of [this.modifiers, this.listedNames, this.reflections]) index.replace(facts, version.facts);
      if (!this.hierarchyBuilt?.update(facts, version.facts)) {
        this.release();
      }
      this.table.replace(version);
      this.trees.delete(file);
    }
    this.computedBySigil = undefined;
    for (const cache of [this.joined, this.variables, this.bodyFiles, this.answers, this.search, this.surveys])
      cache.clear();
  }

  /** Lets go of the classes and modules. They are worked out again if anything is asked. */
  release(): void {
    this.hierarchyBuilt?.selves.release();
    this.hierarchyBuilt = undefined;
    this.methodsByOwner.clear();
  }

  /**
   * Goes through `files`, and lets trees go between them to bound the memory used. Keep no node from one to the next.
   */
  *each(files: Iterable<SourceFile>): Generator<SourceFile> {
    for (const file of files) {
      if (this.tally.nodes > MAX_NODES || this.table.exhaustive) {
        this.tally.nodes = 0;
        for (const cache of [this.trees, this.answers, this.search, this.bodyFiles]) cache.clear();
        this.ancestry.forget();
      }
      yield file;
    }
  }

  get files(): readonly SourceFile[] {
    return this.table.files;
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
    return remember(this.joined, kind, () => this.table.all(kind)) as Facts[Kind];
  }

  factsOf(file: SourceFile): Facts {
    return this.table.get(file).facts;
  }

  treeOf(file: SourceFile): Tree {
    return remember(this.trees, file, () => this.table.get(file).source.readTree(this.tally));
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
    const usesIn = (file: SourceFile) => this.factsOf(file).variables.filter(({ name }) => name === variable);
    return remember(this.variables, variable, () => this.search.filesNaming(variable).flatMap(usesIn));
  }

  /** The reflection whose name, spelled out or computed, can be the variable `name`. */
  reflectionsOn(name: Bytes): Reflection[] {
    this.computedBySigil ??= groupBy(this.computedReflections, (each) => sigilOf(each.name.prefix));
    const computed = this.computedBySigil.get(sigilOf(name)) ?? [];
    return [...this.reflections.get(name), ...computed.filter((each) => matches(each.name, name))];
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

  definitionsOf(method: Bytes): readonly Method[] {
    return this.methods.get(method);
  }

  /** The definitions of a method, by the class or module that holds them. */
  methodsNamed(name: Bytes): ReadonlyMap<Namespace, readonly Method[]> {
    return this.ownedMethods(name).methods;
  }

  /** The classes and modules that define a method. */
  ownersOf(name: Bytes): ByOwner<Namespace> {
    return this.ownedMethods(name).owners;
  }

  /** Every definition of the method that an instance of `mod` could have, overridden or not. */
  methodsInFamily(mod: Namespace, name: Bytes): Method[] {
    const { methods, owners } = this.ownedMethods(name);
    return owners.within(this.ancestry.familyOf(mod)).flatMap((owner) => methods.get(owner) ?? []);
  }

  /** The definitions that calling `name` on an instance of `mod` can run first: its own, and its descendants' overrides. */
  methodsCalled(mod: Namespace, name: Bytes): readonly Method[] {
    const owned = this.ownedMethods(name);
    return remember(owned.called, mod, () => methodsCalled(this.hierarchy, owned, mod));
  }

  /** The files with a body of some class or module whose methods can run on an instance of `mod`. */
  filesOfFamily(mod: Namespace): FamilyFiles {
    const family = this.ancestry.familyOf(mod);
    return remember(this.bodyFiles, family, () => new FamilyFiles(this.constants, family));
  }

  listingsOf(name: Bytes): readonly ListedName[] {
    return this.listedNames.get(name);
  }

  /** Where the templates spell a variable, or any other text file a class variable or global. */
  templateMentions(variable: Bytes): readonly Place[] {
    return this.inTemplates.of(variable);
  }

  /** Where RBS and RBI files declare a class variable or global. */
  signatureMentions(variable: Bytes): readonly Place[] {
    return this.inSignatures.of(variable);
  }

  /** Where the Ruby files that could not be parsed spell `word`. */
  unparsedMentions(word: Bytes): Place[] {
    return this.unparsed.flatMap((file) =>
      offsetsOfWord(file, word).map((start) => ({ file, start, end: start + word.length })),
    );
  }

  private get hierarchy(): Hierarchy {
    return (this.hierarchyBuilt ??= new Hierarchy(
      {
        definitions: this.all("definitions"),
        mixins: this.all("mixins"),
        modifiers: this.all("modifiers"),
        evaluations: this.all("evaluations"),
        blockKeepers: this.all("blockKeepers"),
      },
      (name) => this.search.nodesNamed(name),
    ));
  }

  private ownedMethods(name: Bytes): OwnedMethods {
    return remember(this.methodsByOwner, name, () => {
      const methods = groupBy(this.methods.get(name), (method) => this.selves.ownerOf(method));
      return {
        methods,
        owners: new ByOwner(this.ancestry, [...methods.keys()], (owner) => [owner]),
        called: new Map(),
      };
    });
  }
}

function sigilOf(name: Bytes): Bytes {
  return /^(?:@@?|\$)?/.exec(name)?.[0] ?? "";
}
