// Describes the classes and modules of a folder of source, in the shape that reflect.rb gives, without running it.
import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { loadPrism } from "@ruby/prism";
import { bodiesOf } from "./bodies.js";

const MEMBERS = ["methods", "singletonMethods", "constants", "classVariables", "singletonVariables"];
const nested = (namespace, name) => (namespace === "Object" ? name : `${namespace}::${name}`);

/** The Ruby files in every `lib` of the folder, apart from those of tests and generators' templates. */
function libraryFiles(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((path) => {
    const parts = path.split(sep);
    const lib = parts.indexOf("lib");
    return path.endsWith(".rb") && (lib === 0 || lib === 1) && !parts.includes("templates");
  });
  if (files.length === 0) throw new Error(`${folder}: no Ruby file in lib/ or */lib/`);
  return files.sort().map((path) => join(folder, path));
}

/** `table` answers for the names that the folder uses and does not define. */
export async function readSource(folder, table) {
  const parse = await loadPrism();
  const bodies = libraryFiles(folder).flatMap((path) => {
    const { value, errors } = parse(readFileSync(path, "utf8"));
    if (errors.length > 0) throw new Error(`${path}: ${errors[0].message}`);
    return bodiesOf(value);
  });
  return new Library(bodies, table).describe();
}

class Library {
  #modules = new Map();
  #aliases = {};
  #table;

  constructor(bodies, table) {
    this.#table = table;
    // `class A::B` needs A, which a later file may define.
    for (let known = -1; known < this.#modules.size;) {
      known = this.#modules.size;
      for (const body of bodies) if (!body.name && body.path) this.#name(body);
    }
    const named = bodies.filter((body) => body.name);
    for (const body of named) {
      for (const [name, path] of body.aliases) {
        const target = this.#resolve(path, body);
        if (target) this.#aliases[nested(body.name, name)] = target;
      }
      this.#add(body.name, body);
    }
    const hooks = named.flatMap((body) =>
      body.loadHooks.map(([hook, path]) => [hook, path ? this.#resolve(path, body) : body.name]),
    );
    for (const body of bodies.filter(({ hook }) => hook)) {
      for (const [hook, name] of hooks) if (hook === body.hook && this.#modules.has(name)) this.#add(name, body);
    }
  }

  #name(body) {
    const [, prefix, last] = /^(?:(.*)::)?(\w+)$/.exec(body.path);
    if (body.top) body.name = "Object";
    else if (body.reopens) body.name = this.#resolve(body.path, body.outer);
    else {
      const namespace = prefix === undefined ? body.outer.name : prefix ? this.#resolve(prefix, body.outer) : "Object";
      body.name = namespace && nested(namespace, last);
    }
    if (!body.name || this.#modules.has(body.name)) return;
    const lists = [...MEMBERS, "include", "prepend", "extend"].map((key) => [key, []]);
    const kind = body.kind ?? this.#table.get(body.name)?.kind ?? "class";
    this.#modules.set(body.name, { name: body.name, kind, ...Object.fromEntries(lists) });
  }

  #add(name, body) {
    const module = this.#modules.get(name);
    for (const key of MEMBERS) module[key].push(...body[key]);
    for (const key of ["include", "prepend", "extend"]) module[key].push(...body[key].map((path) => [path, body]));
    if (body.superclass) module.superclass = [body.superclass, body.outer];
  }

  #known(name) {
    if (this.#modules.has(name)) return name;
    return this.#aliases[name] ?? this.#table.get(name)?.name;
  }

  /** Lexical scopes, then the top level. `class Error < Error` never means itself. */
  #resolve(path, body, except) {
    if (path === "self") return body.name;
    const [first, ...rest] = path.split("::");
    const scopes = [];
    for (let scope = body; scope; scope = scope.outer) if (scope.name && !scope.reopens) scopes.push(scope.name);
    for (const scope of first === "" ? ["Object"] : scopes) {
      const start = first === "" ? "Object" : this.#known(nested(scope, first));
      const name = rest.reduce((namespace, part) => namespace && this.#known(nested(namespace, part)), start);
      if (name && name !== except) return name;
    }
    return undefined;
  }

  #resolveAll(references, except) {
    return references.map((reference) => reference && this.#resolve(...reference, except)).filter(Boolean);
  }

  #ancestors(name) {
    const module = this.#modules.get(name);
    if (!module) return this.#table.get(name).ancestors;
    if (module.ancestors) return module.ancestors;
    module.ancestors = [name];
    const inherited = this.#resolveAll([module.superclass], name).flatMap((parent) => this.#ancestors(parent));
    const mixins = (references) =>
      this.#resolveAll(references, name).reduce((chain, mixin) => {
        const added = this.#ancestors(mixin).filter((other) => !chain.includes(other) && !inherited.includes(other));
        return [...added, ...chain];
      }, []);
    module.ancestors = [...new Set([...mixins(module.prepend), name, ...mixins(module.include), ...inherited])];
    return module.ancestors;
  }

  describe() {
    const modules = [...this.#modules.values()].map((module) => {
      const extended = this.#resolveAll(module.extend);
      const classMethods = `${module.name}::ClassMethods`;
      if (extended.includes("ActiveSupport::Concern") && this.#modules.has(classMethods)) extended.push(classMethods);
      const singletonAncestors = extended.reverse().flatMap((name) => this.#ancestors(name));
      return { ...module, ancestors: this.#ancestors(module.name), singletonAncestors };
    });
    return { modules, aliases: this.#aliases };
  }
}
