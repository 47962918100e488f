import { remember } from "../collections/maps.js";
import type { Project } from "./project.js";

/** Wraps a question about the project, so that it is answered once for each key until a file changes. */
export function derived<Key, Answer>(
  compute: (project: Project, key: Key) => Answer,
): (project: Project, key: Key) => Answer {
  return (project, key) => {
    const answers = remember(project.answers, compute, () => new Map()) as Map<Key, Answer>;
    return remember(answers, key, () => compute(project, key));
  };
}

/** The same for a question with no key. */
export function derivedOnce<Answer>(compute: (project: Project) => Answer): (project: Project) => Answer {
  const ask = derived<null, Answer>(compute);
  return (project) => ask(project, null);
}
