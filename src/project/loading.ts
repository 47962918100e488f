/* Which files a file has surely loaded by some point, following `require` and `require_relative`. */
import { posix } from "node:path";
import { groupBy, remember } from "../collections/maps.js";
import { fromBytes, type Bytes, type SourceFile } from "../files/source-file.js";
import type { Node } from "../parser/index.js";
import { argumentsOf } from "../syntax/calls.js";
import { isTopStatement, literalText } from "../syntax/expressions.js";
import { nodesInScope, textOf } from "../syntax/nodes.js";
import type { Project } from "./project.js";

interface Requirement {
  readonly file: SourceFile;
  readonly start: number;
  /** It is a statement of the file or of its class bodies, under no condition. */
  readonly always: boolean;
}

export class Loading {
  private readonly byName: Map<string, SourceFile[]>;
  private readonly requirements = new Map<SourceFile, Requirement[]>();

  constructor(private readonly project: Project) {
    this.byName = groupBy(project.files, ({ path }) => posix.basename(path));
  }

  /** The files that are loaded for sure, or with `always` false possibly, before `offset` in `file`. */
  loadedBefore(file: SourceFile, offset: number, always: boolean): Set<SourceFile> {
    const wanted = (from: SourceFile): Requirement[] => this.requiredBy(from).filter((each) => each.always || !always);
    const loaded = new Set(wanted(file).flatMap((each) => (each.start < offset ? each.file : [])));
    for (const each of loaded) if (each !== file) for (const next of wanted(each)) loaded.add(next.file);
    return loaded;
  }

  private requiredBy(file: SourceFile): Requirement[] {
    return remember(this.requirements, file, () =>
      ["require", "require_relative"]
        .flatMap((name) => this.project.nodesSpelling(name, [file]))
        .flatMap((call) => {
          const feature = call.type === "Call" && !call.receiver ? featureOf(call) : undefined;
          const target = feature && this.resolve(file, feature.isRelative, fromBytes(feature.name));
          return target ? { file: target, start: call.start, always: isUnconditional(call) } : [];
        }),
    );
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
