import { remember } from "../collections/maps.js";
import { compareText } from "../collections/sorted.js";
import type { Place } from "../facts/frames.js";
import { fromBytes, toBytes, type Bytes, type SourceFile } from "../files/source-file.js";
import type { Range } from "../parser/index.js";
import { gemOf, isLibraryFile } from "../project/libraries.js";
import { applySplices, toSplices } from "../rewriter/apply.js";
import { Pass } from "../rewriter/conflicts.js";
import type { Fix } from "../rewriter/edit.js";
import { TRANSFORMS } from "../transforms/index.js";
import type { Settings, TransformName } from "../transforms/settings.js";
import { gravestFirst, refused, unsafe, type Objection, type Proposal } from "../transforms/transform.js";
import { disabledRanges, mayHaveDirectives } from "./disable-comments.js";
import type { Gap } from "./gap.js";
import type { FileChange, Finding, Outcome } from "./outcome.js";
import { positionOf, type RevisedProject } from "./revisions.js";

/** Nested fixes of one transform take a pass each. */
const MAX_ROUNDS = 20;

interface Entry {
  finding: Finding;
  /** In the coordinates of the files as they were read; absent when it does not fit them. */
  readonly alone: Fix | undefined;
}

interface Candidate {
  readonly entry: Entry;
  readonly fix: Fix;
}

/** One run of the transforms, in rounds until nothing changes. */
export class Rounds {
  private readonly entries = new Map<string, Entry>();
  private readonly decisions = new Map<string, boolean>();
  private readonly remarks = new Set<string>();
  /** For each transform that has run, the files that have changed since. */
  private readonly unseen = new Map<TransformName, Set<string>>();

  constructor(
    private readonly revised: RevisedProject,
    private readonly settings: Settings,
    private readonly accept: (finding: Finding) => boolean,
    private readonly gap: Gap | undefined,
  ) {
    if (gap) this.remarks.add(gap.remark);
  }

  finish(): Omit<Outcome, "errors"> {
    const names = (Object.keys(TRANSFORMS) as TransformName[]).filter((name) =>
      this.settings.transforms.includes(name),
    );
    for (let round = 0; round < MAX_ROUNDS; round++) for (const name of names) this.step(name);
    this.revised.project.release();

    const findings = [...this.entries.values()].map(({ finding }) => finding);
    findings.sort(
      (a, b) => compareText(a.path, b.path) || a.line - b.line || a.column - b.column || compareText(a.id, b.id),
    );
    const changesOf = (id: string): FileChange[] => changesBy(this.entries.get(id)?.alone);
    return { findings, changes: this.revised.changes, remarks: [...this.remarks], changesOf };
  }

  private step(name: TransformName): void {
    const paths = this.unseen.get(name);
    if (paths?.size === 0) return;
    this.unseen.set(name, new Set());
    for (const [id, { finding }] of this.entries) {
      if (finding.transform === name && !finding.applied && paths?.has(finding.path)) this.entries.delete(id);
    }

    const { project } = this.revised;
    const targets = new Set(project.files.filter(({ editable, path }) => editable && (!paths || paths.has(path))));
    const { proposals, counted } = TRANSFORMS[name].run({ project, settings: this.settings, targets });
    const isEnabled = this.enabledPlaces(name);
    for (const { places, remark } of paths ? [] : [counted ?? []].flat()) {
      const count = places.filter(isEnabled).length;
      if (count > 0) this.remarks.add(remark(count));
    }

    const wanted = proposals.filter(({ places }) => places.every(isEnabled));
    this.apply(wanted.flatMap((proposal) => this.record(name, proposal) ?? []));
  }

  private enabledPlaces(name: TransformName): (place: Place) => boolean {
    const { project } = this.revised;
    const byFile = new Map<SourceFile, Range[]>();
    return ({ file, start, end }) => {
      const ranges = remember(byFile, file, () =>
        mayHaveDirectives(file.text)
          ? disabledRanges(project.treeOf(file), name, TRANSFORMS[name].cop, (word, comment) =>
              this.remarks.add(
                fromBytes(
                  `${project.locate({ file, ...comment })}: ${word} is no transform, so that comment turns all of them off`,
                ),
              ),
            )
          : [],
      );
      return !ranges.some((range) => range.start < end && start < range.end);
    };
  }

  /** Makes the proposal a finding, and gives it back if its fix is to be applied. */
  private record(transform: TransformName, proposal: Proposal): Candidate | undefined {
    const place = this.revised.original(proposal.places.find(({ file }) => file.editable) ?? proposal.places[0]);
    const id = `${transform}:${place.file.path}:${place.start}`;
    if (this.entries.get(id)?.finding.applied) return undefined;

    const objections = gravestFirst([
      this.outsidePaths(proposal.fix),
      ...proposal.objections,
      this.unchecked(transform, proposal),
      this.acrossGems(transform, proposal),
    ]);
    const [objection] = objections;
    const fix = objection?.status === "refused" ? undefined : proposal.fix;
    const finding: Finding = {
      id,
      transform,
      path: place.file.path,
      ...positionOf(place),
      ...verdictOf(objections, proposal.message),
      noteworthy: !objection && proposal.noteworthy === true,
      applied: false,
    };
    const entry = { finding, alone: fix && this.inOriginalFiles(fix, proposal.places) };
    this.entries.set(id, entry);
    const isAllowed = fix && (!objection || this.settings.unsafe);
    return isAllowed && remember(this.decisions, id, () => this.accept(finding)) ? { entry, fix } : undefined;
  }

  /** One use of a renamed variable that is left behind raises NameError, or reads nil. */
  private unchecked(transform: TransformName, { message, fix }: Proposal): Objection | undefined {
    if (!this.gap || !fix || !TRANSFORMS[transform].renames) return undefined;
    const advice = `${toBytes(this.gap.objection)}, or --unsafe rewrites the other files`;
    return unsafe("unreadable-file", `${message}; but ${advice}`);
  }

  /** Users may update one gem of a repository without the other, which then still has the old name. */
  private acrossGems(transform: TransformName, { message, fix }: Proposal): Objection | undefined {
    const { project } = this.revised;
    const edits = TRANSFORMS[transform].renames ? fix?.edits.filter(({ file }) => isLibraryFile(project, file)) : [];
    const [first] = edits ?? [];
    const other = first && edits?.find(({ file }) => gemOf(project, file) !== gemOf(project, first.file));
    return (
      other &&
      unsafe(
        "separate-gems",
        `${message}; but ${project.locate(first)} and ${project.locate(other)} are in different gems; if those are always released together, use --unsafe`,
      )
    );
  }

  private outsidePaths(fix: Fix | undefined): Objection | undefined {
    const edit = fix?.edits.find(({ file }) => !file.editable);
    if (!edit) return undefined;
    const why = edit.file.generated
      ? "which is generated; change what generates it"
      : "which is excluded, third-party or outside the given paths; include that file";
    return refused("outside-paths", `the fix also needs an edit at ${this.revised.project.locate(edit)}, ${why}`);
  }

  /** New text is made from the code at `places`, so that must be as it was too. */
  private inOriginalFiles(fix: Fix, places: readonly Place[]): Fix | undefined {
    const covered = ({ file, start, end }: Place): string => file.text.slice(start, end);
    const isUnchanged = (place: Place): boolean => covered(place) === covered(this.revised.original(place));
    if (![...fix.edits, ...places].every(isUnchanged)) return undefined;
    return { edits: fix.edits.map((edit) => ({ ...edit, ...this.revised.original(edit) })) };
  }

  private apply(candidates: readonly Candidate[]): void {
    const pass = new Pass();
    const admitted = candidates.filter(({ fix }) => pass.admit(fix));
    if (admitted.length === 0) return;

    const next = this.revised.attempt(pass);
    if (!Array.isArray(next)) {
      const suspects = admitted.filter(({ fix }) => fix.edits.some(({ file }) => file.path === next.path));
      const culprits = suspects.filter(({ fix }) => !Array.isArray(this.revised.attempt(passOf(fix))));
      const dropped = new Set(culprits.length > 0 ? culprits : suspects);
      const objection = refused(
        "invalid-result",
        `the rewrite would not parse (${next.message}); change this one by hand`,
      );
      for (const { entry } of dropped)
        entry.finding = { ...entry.finding, ...verdictOf([objection], ""), noteworthy: false };
      return this.apply(candidates.filter((candidate) => !dropped.has(candidate)));
    }

    this.revised.adopt(next);
    for (const { entry } of admitted) entry.finding = { ...entry.finding, applied: true };
    const waiting = candidates.filter(({ entry }) => !entry.finding.applied).map(({ entry }) => entry.finding.path);
    const changed = [...[...pass.edits.keys()].map(({ path }) => path), ...waiting];
    for (const paths of this.unseen.values()) for (const path of changed) paths.add(path);

    const transform = admitted[0]?.entry.finding.transform;
    if (!transform || !TRANSFORMS[transform].unblocksItself) return;
    for (const { finding } of this.entries.values())
      if (finding.transform === transform && !finding.applied) this.unseen.get(transform)?.add(finding.path);
  }
}

function verdictOf(
  found: readonly Objection[],
  outcome: Bytes,
): Pick<Finding, "status" | "reason" | "message" | "objections"> {
  const objections = found.map(({ status, reason, message }) => ({ status, reason, message: fromBytes(message) }));
  const [first, ...others] = objections;
  if (!first) return { status: "safe", message: fromBytes(outcome), objections };
  const message = [first.message, ...others.map((each) => `Also (${each.reason}): ${each.message}`)].join(". ");
  return { status: first.status, reason: first.reason, message, objections };
}

function passOf(fix: Fix): Pass {
  const pass = new Pass();
  pass.admit(fix);
  return pass;
}

function changesBy(fix: Fix | undefined): FileChange[] {
  const changes = [...(fix ? passOf(fix).edits : [])].map(([{ path, text: before }, edits]) => {
    const splices = toSplices(before, edits);
    return { path, before, after: applySplices(before, splices), splices };
  });
  return changes.sort((a, b) => compareText(a.path, b.path));
}
