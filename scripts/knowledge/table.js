// The union of what several readings say of each module, and its text.

const SETS = [
  "methods",
  "singletonMethods",
  "constants",
  "classVariables",
  "presetVariables",
  "changingVariables",
  "singletonVariables",
];
const namespaceOf = (name) => (name.includes("::") ? name.slice(0, name.lastIndexOf("::")) : "Object");
const lastPart = (name) => name.split("::").at(-1);

/** Adds each new name just before the next one that both lists have, so that both orders hold where they agree. */
function mergeOrder(list, other) {
  let position = list.length;
  for (const name of other.toReversed()) {
    const index = list.indexOf(name);
    if (index < 0) list.splice(position, 0, name);
    else position = index;
  }
}

/** What `initialize` assigns, itself or through calls on self: Logger's does `self.formatter = formatter`. */
function presetVariables(module, modules) {
  const methods = module.ancestors.flatMap((name) => modules.get(name)?.methods ?? []);
  const reached = new Set(module.methods.filter(({ name }) => name === "initialize"));
  for (const { calls } of reached) {
    for (const method of methods) if (calls.includes(method.name)) reached.add(method);
  }
  return [...reached].flatMap(({ assigns }) => assigns);
}

export class Table {
  #entries = new Map();
  #aliases = new Map();

  get(name) {
    return this.#entries.get(name) ?? this.#entries.get(this.#aliases.get(name));
  }

  add({ modules, aliases }) {
    const byName = new Map(modules.map((module) => [module.name, module]));
    for (const [name, target] of Object.entries(aliases)) this.#aliases.set(name, target);
    for (const module of modules) {
      const { name, kind } = module;
      if (!this.#entries.has(name)) {
        const sets = Object.fromEntries(SETS.map((key) => [key, new Set()]));
        this.#entries.set(name, { name, kind, ancestors: [], singletonAncestors: [], ...sets });
      }
      const entry = this.#entries.get(name);
      const add = (key, names) => names.forEach((member) => entry[key].add(member));
      const assign = (key, names) => names.forEach((it) => entry[it.startsWith("@@") ? "classVariables" : key].add(it));
      mergeOrder(entry.ancestors, module.ancestors);
      mergeOrder(entry.singletonAncestors, module.singletonAncestors);
      for (const key of ["constants", "classVariables", "singletonVariables"]) add(key, module[key]);
      add(
        "presetVariables",
        presetVariables(module, byName).filter((variable) => !variable.startsWith("@@")),
      );
      for (const method of module.methods) {
        entry.methods.add(method.name);
        assign(method.name === "initialize" ? "presetVariables" : "changingVariables", method.assigns);
      }
      for (const method of module.singletonMethods) {
        entry.singletonMethods.add(method.name);
        assign("singletonVariables", method.assigns);
      }
    }
  }

  /** The text of the table. `omitted` says which names are left out unless something kept needs them. */
  print(omitted) {
    this.#foldRoots();
    this.#closeAncestors();
    for (const name of this.#entries.keys()) this.#entries.get(namespaceOf(name))?.constants.add(lastPart(name));

    const kept = new Set([...this.#entries.keys()].filter((name) => !omitted(name)));
    for (const name of kept) {
      const { ancestors, singletonAncestors } = this.#entries.get(name);
      for (const other of [...ancestors, ...singletonAncestors, namespaceOf(name)]) {
        if (this.#entries.has(other)) kept.add(other);
      }
    }
    const { constants } = this.#entries.get("Object");
    for (const name of constants) if (omitted(name) && !kept.has(name)) constants.delete(name);

    const records = new Map([...kept].map((name) => [name, this.#printEntry(this.#entries.get(name))]));
    for (const [name, target] of this.#aliases) {
      const wanted = !this.#entries.has(name) && !omitted(name) && kept.has(target) && kept.has(namespaceOf(name));
      if (wanted) records.set(name, `${name} = ${target}\n`);
    }
    return [...records.keys()]
      .sort()
      .map((name) => records.get(name))
      .join("\n");
  }

  #printEntry(entry) {
    const fields = [
      ["ancestors", entry.ancestors.length > 1 ? entry.ancestors : []],
      ["singletonAncestors", entry.singletonAncestors],
      ...SETS.map((key) => [key, [...entry[key]].filter((name) => /^\S+$/.test(name)).sort()]),
    ];
    const lines = fields.filter(([, names]) => names.length > 0).map(([key, names]) => `\t${key} ${names.join(" ")}\n`);
    return `${entry.name} ${entry.kind}\n${lines.join("")}`;
  }

  /** What libraries mix into Object, Module and Class becomes theirs, and no other entry lists what Object has. */
  #foldRoots() {
    const roots = {
      BasicObject: ["BasicObject"],
      Kernel: ["Kernel"],
      Object: ["Object", "Kernel", "BasicObject"],
      Module: ["Module"],
      Class: ["Class", "Module"],
    };
    const folded = new Set(Object.keys(roots));
    const universal = new Set(this.#entries.get("Object").ancestors);
    for (const name of Object.keys(roots)) {
      const entry = this.#entries.get(name);
      for (const mixin of entry.ancestors.filter((other) => !folded.has(other))) {
        folded.add(mixin);
        for (const key of ["methods", "changingVariables"]) {
          for (const member of this.#entries.get(mixin)[key]) entry[key].add(member);
        }
      }
    }
    for (const entry of this.#entries.values()) {
      const wanted = (name) => name === entry.name || !universal.has(name);
      entry.ancestors = roots[entry.name] ?? entry.ancestors.filter(wanted);
      entry.singletonAncestors = entry.singletonAncestors.filter((name) => !universal.has(name));
    }
    // The classes whose instances are modules have these too, as Class does.
    for (const entry of this.#entries.values()) {
      if (entry.ancestors.includes("Module"))
        entry.ancestors = entry.ancestors.filter((name) => name in roots || !folded.has(name));
    }
  }

  /** One reading may give A the ancestor B, and another give B the ancestor C. */
  #closeAncestors() {
    const entries = [...this.#entries.values()];
    const size = () =>
      entries.reduce((sum, entry) => sum + entry.ancestors.length + entry.singletonAncestors.length, 0);
    for (let before = 0; before < size();) {
      before = size();
      for (const entry of entries) {
        for (const list of [entry.ancestors, entry.singletonAncestors]) {
          for (const name of [...list]) {
            const missing = this.#entries.get(name).ancestors.filter((other) => !list.includes(other));
            list.splice(list.indexOf(name) + 1, 0, ...missing);
          }
        }
        const inherited = entry.ancestors.flatMap((name) => this.#entries.get(name).singletonAncestors);
        entry.singletonAncestors = [...new Set([...entry.singletonAncestors, ...inherited])];
      }
    }
  }
}
