/* Which files a file has surely loaded by some point, following `require` and `require_relative`. */
import { posix } from "node:path";
import { groupBy, remember } from "../collections/maps.js";
import type { Place } from "../facts/frames.js";
import { fromBytes, type Bytes, type SourceFile } from "../files/source-file.js";
import type { Node } from "../parser/index.js";
import { argumentsOf } from "../syntax/calls.js";
import { isTopStatement, literalText } from "../syntax/expressions.js";
import { nodesInScope, scopeOf, textOf } from "../syntax/nodes.js";
import { derivedOnce } from "./derived.js";
import type { Project } from "./project.js";

interface Requirement {
  /** The one that it names; or, for a computed name, all that lie in and below the requiring file's folder. */
  readonly files: readonly SourceFile[];
  readonly start: number;
  /** It names one file, and is a statement of the file or of its class bodies, under no condition. */
  readonly always: boolean;
}

export const loadingOf = derivedOnce((project) => new Loading(project));

export class Loading {
  private readonly byName: Map<string, SourceFile[]>;
  private readonly requirements = new Map<SourceFile, Requirement[]>();
  private readonly reachable = new Map<SourceFile, Set<SourceFile>>();

  constructor(private readonly project: Project) {
    this.byName = groupBy(project.files, ({ path }) => posix.basename(path));
  }

  /**
   * Whether the file of `code` has surely been loaded past the end of `code`, by the time that another file reaches
   * `place`. Requiring a file that is still loading does nothing, so one that may be loading the file of `place` counts
   * only as far as the `require` that leads there.
   */
  hasRun(code: Place, place: Place): boolean {
    const reached = new Set([place.file]);
    for (const file of reached) {
      const leadsBack = ({ files }: Requirement): boolean => files.some((each) => this.mayLoad(each).has(place.file));
      const limit = file === place.file ? place.start : (this.requiredBy(file).find(leadsBack)?.start ?? Infinity);
      if (file === code.file) return code.end <= limit;
      for (const { files, start, always } of this.requiredBy(file))
        if (always && start < limit && files[0]) reached.add(files[0]);
    }
    return false;
  }

  /** The file itself, and all that its loading can load. */
  mayLoad(file: SourceFile): ReadonlySet<SourceFile> {
    return remember(this.reachable, file, () => {
      const found = new Set([file]);
      for (const each of found)
        for (const { files } of this.requiredBy(each)) for (const next of files) found.add(next);
      return found;
    });
  }

  /** In the order of the text. */
  private requiredBy(file: SourceFile): Requirement[] {
    return remember(this.requirements, file, () =>
      ["require", "require_relative"]
        .flatMap((name) => this.project.search.nodesSpelling(name, [file]))
        .flatMap((call) => (call.type === "Call" && !call.receiver && call.arguments ? this.requirement(call) : []))
        .sort((a, b) => a.start - b.start),
    );
  }

  private requirement(call: Node<"Call">): Requirement {
    const { start, tree } = call;
    const feature = featureOf(call);
    if (feature) {
      const target = this.resolve(tree.file, feature.isRelative, fromBytes(feature.name));
      return { files: target ? [target] : [], start, always: isUnconditional(call) };
    }
    const folder = posix.join(posix.dirname(tree.file.path), "/").replace(/^\.\//, "");
    const isBelow = (file: SourceFile): boolean => file !== tree.file && file.path.startsWith(folder);
    return { files: scopeOf(call).type === "Def" ? [] : this.project.files.filter(isBelow), start, always: false };
  }

  /** `require` searches the load path, which is taken to be the project's `lib` folders and its root. */
  private resolve(from: SourceFile, isRelative: boolean, feature: string): SourceFile | undefined {
    const name = feature.endsWith(".rb") ? feature : `${feature}.rb`;
    const candidates = this.byName.get(posix.basename(name)) ?? [];
    if (isRelative) return candidates.find(({ path }) => path === posix.join(posix.dirname(from.path), name));
    const [only, other] = candidates.filter(
      ({ path }) => path === posix.normalize(name) || `/${path}`.endsWith(`/lib/${name}`),
    );
    return other ? undefined : only;
  }
}

/** The usual ways to name a file by its place beside this one, each with what it puts before the name. */
const RELATIVE_FORMS: readonly (readonly [RegExp, string])[] = [
  [/^File\.expand_path\((["'])([^"'#]+)\1, *__FILE__\)$/, "file/"],
  [/^File\.expand_path\((["'])([^"'#]+)\1, *(?:__dir__|File\.dirname\(__FILE__\))\)$/, ""],
  [/^File\.join\((?:__dir__|File\.dirname\(__FILE__\)), *(["'])([^"'#]+)\1\)$/, ""],
  [/^(")#\{(?:__dir__|File\.dirname\(__FILE__\))\}\/([^"#]+)"$/, ""],
];

function featureOf(call: Node<"Call">): { name: Bytes; isRelative: boolean } | undefined {
  const [argument] = argumentsOf(call);
  const literal = literalText(argument);
  if (literal !== undefined) return { name: literal, isRelative: call.name === "require_relative" };
  for (const [form, prefix] of RELATIVE_FORMS) {
    const name = argument && form.exec(textOf(argument))?.[2];
    if (name) return { name: prefix + name, isRelative: true };
  }
  return undefined;
}

/** Whether loading the file always runs this statement. */
export function isUnconditional(node: Node): boolean {
  const body = node.parent?.parent;
  if (!body || !isTopStatement(node)) return false;
  const mayLeave = body.type === "Program" && /\breturn\b/.test(node.tree.text.slice(0, node.start));
  if (mayLeave && nodesInScope(body).some(({ type, start }) => type === "Return" && start < node.start)) return false;
  return body.type === "Program" || ((body.type === "Class" || body.type === "Module") && isUnconditional(body));
}
