// What is known of the classes and modules of Ruby, Rails and the test frameworks. See docs/outside-code.md.
import { readFileSync } from "node:fs";

export interface OutsideModule {
  readonly name: string;
  readonly kind: "class" | "module";
  /** In lookup order, itself included, without Object and what Object has. */
  readonly ancestors: readonly string[];
  /** The modules that extend it or any ancestor; for a module, also those that it extends its includers with. */
  readonly singletonAncestors: readonly string[];
  /** Its own instance methods, private ones too. Like the sets below, this leaves out its ancestors'. */
  readonly methods: ReadonlySet<string>;
  /** For a module, also the class methods that its `included` block defines on includers. */
  readonly singletonMethods: ReadonlySet<string>;
  readonly constants: ReadonlySet<string>;
  /** As "@@name", those behind `cattr_` and `mattr_` macros too. */
  readonly classVariables: ReadonlySet<string>;
  /** Each "@name" that its `initialize` assigns, itself or through calls on self. */
  readonly presetVariables: ReadonlySet<string>;
  /** Each "@name" that any other instance method or `attr_writer` assigns. */
  readonly changingVariables: ReadonlySet<string>;
  /** Each "@name" that its singleton methods or its body assign. */
  readonly singletonVariables: ReadonlySet<string>;
}

const SEPARATOR = "\n\n";
const answers = new Map<string, OutsideModule | undefined>();
let table: string | undefined;

/** The module of this full name, following aliases such as `Mutex` and `MiniTest::Test`. */
export function outsideModule(name: string): OutsideModule | undefined {
  if (!answers.has(name)) answers.set(name, lookUp(name));
  return answers.get(name);
}

function lookUp(name: string): OutsideModule | undefined {
  const split = name.lastIndexOf("::");
  if (split >= 0) {
    const written = name.slice(0, split);
    const namespace = outsideModule(written);
    if (!namespace) return undefined;
    if (namespace.name !== written) return outsideModule(namespace.name + name.slice(split));
  }
  const record = findRecord(name);
  return record === undefined ? undefined : parseRecord(name, record);
}

/** Records are sorted by name, so a search by halves reads a dozen names and one record. */
function findRecord(name: string): string | undefined {
  table ??= readFileSync(new URL("outside.txt", import.meta.url), "latin1");
  let low = 0;
  let high = table.length;
  while (low < high) {
    const before = table.lastIndexOf(SEPARATOR, (low + high) >>> 1);
    const start = before < low ? low : before + SEPARATOR.length;
    const after = table.indexOf(SEPARATOR, start);
    const end = after < 0 ? table.length : after;
    const found = table.slice(start, table.indexOf(" ", start));
    if (found === name) return table.slice(start, end);
    if (found < name) low = end + SEPARATOR.length;
    else high = start - SEPARATOR.length;
  }
  return undefined;
}

function parseRecord(name: string, record: string): OutsideModule | undefined {
  const [header = [], ...lines] = record.split("\n").map((line) => line.trim().split(" "));
  const [, kind, target] = header;
  if (target !== undefined) return outsideModule(target);
  const field = (key: keyof OutsideModule) => lines.find(([first]) => first === key)?.slice(1);
  return {
    name,
    kind: kind === "class" ? "class" : "module",
    ancestors: field("ancestors") ?? [name],
    singletonAncestors: field("singletonAncestors") ?? [],
    methods: new Set(field("methods")),
    singletonMethods: new Set(field("singletonMethods")),
    constants: new Set(field("constants")),
    classVariables: new Set(field("classVariables")),
    presetVariables: new Set(field("presetVariables")),
    changingVariables: new Set(field("changingVariables")),
    singletonVariables: new Set(field("singletonVariables")),
  };
}
