/*
 * Which fixes can go into one pass. On the text "abcdef":
 *
 *   replace "bc", replace "cd"        conflict: they overlap
 *   replace "bcd", insert after "b"   conflict: the insertion would vanish
 *   replace "bc", replace "de"        no conflict
 *   replace "bc", insert before "b"   no conflict: the insertion comes first
 *   two insertions at one offset      no conflict: ordered by rank, then by text
 *   the same edit twice               no conflict: made once
 *
 * Of two fixes in conflict the earlier goes in, and the other waits for the next pass.
 */
import { compareText, countBefore } from "../collections/sorted.js";
import type { SourceFile } from "../files/source-file.js";
import { remember } from "../collections/maps.js";
import type { Claim, Edit, Fix } from "./edit.js";

const EVERYWHERE: readonly unknown[] = [undefined];

export class Pass {
  /** For each name, who has it in each scope. */
  private readonly claims = new Map<string, Map<unknown, Claim>>();
  /** Sorted, and free of conflicts. */
  private readonly byFile = new Map<SourceFile, Edit[]>();

  get edits(): ReadonlyMap<SourceFile, readonly Edit[]> {
    return new Map([...this.byFile].filter(([, edits]) => edits.length > 0));
  }

  /** Adds every edit of the fix, or none. */
  admit({ edits, claims = [] }: Fix): boolean {
    if (claims.some((claim) => this.isTaken(claim))) return false;
    const added: Edit[] = [];
    for (const edit of edits) {
      const list = remember(this.byFile, edit.file, () => []);
      const index = countBefore(list, (other) => compare(other, edit) < 0);
      if (hasEqual(list, index, edit)) continue;
      if (overlap(list[index - 1], edit) || overlap(list[index], edit)) {
        for (const each of added) this.remove(each);
        return false;
      }
      list.splice(index, 0, edit);
      added.push(edit);
    }
    for (const claim of claims) {
      const holders = remember(this.claims, claim.name, () => new Map<unknown, Claim>());
      for (const scope of claim.scopes ?? EVERYWHERE) holders.set(scope, claim);
    }
    return true;
  }

  private isTaken({ name, scopes = EVERYWHERE, party }: Claim): boolean {
    const holders = this.claims.get(name);
    return !!holders && scopes.some((scope) => holders.has(scope) && (!party || holders.get(scope)?.party !== party));
  }

  private remove(edit: Edit): void {
    const list = this.byFile.get(edit.file) ?? [];
    list.splice(list.lastIndexOf(edit), 1);
  }
}

function compare(a: Edit, b: Edit): number {
  return a.start - b.start || a.end - b.end || (a.rank ?? 0) - (b.rank ?? 0) || compareText(a.text, b.text);
}

function hasEqual(list: readonly Edit[], from: number, edit: Edit): boolean {
  for (let index = from, other; (other = list[index]) && compare(other, edit) === 0; index++) {
    if (JSON.stringify(other.wrappers) === JSON.stringify(edit.wrappers)) return true;
  }
  return false;
}

function overlap(a: Edit | undefined, b: Edit): boolean {
  return !!a && a.start < b.end && b.start < a.end;
}
