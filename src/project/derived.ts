import { remember } from "../collections/maps.js";
import type { Project } from "./project.js";

/** Wraps a question about the project, so that it is answered once for each key, for as long as the trees last. */
export function derived<Key, Answer>(
  compute: (project: Project, key: Key) => Answer,
): (project: Project, key: Key) => Answer {
  return (project, key) => {
    const answers = remember(project.answers, compute, () => new Map()) as Map<Key, Answer>;
    return remember(answers, key, () => compute(project, key));
  };
}

/** A question about the whole project, answered once until a file changes. The answer must hold no nodes. */
export function derivedOnce<Answer>(compute: (project: Project) => Answer): (project: Project) => Answer {
  return (project) => remember(project.surveys, compute, () => compute(project)) as Answer;
}

/** As `derived`, for an answer that holds no nodes, and so outlasts the trees. */
export function derivedOnceFor<Key, Answer>(
  compute: (project: Project, key: Key) => Answer,
): (project: Project, key: Key) => Answer {
  const answers = derivedOnce(() => new Map<Key, Answer>());
  return (project, key) => remember(answers(project), key, () => compute(project, key));
}

/** A question about the names of the files, which no rewrite changes. */
export function derivedFromPaths<Answer>(compute: (paths: string[]) => Answer): (project: Project) => Answer {
  const answers = new WeakMap<Project, Answer>();
  return (project) => remember(answers, project, () => compute(project.files.map(({ path }) => path)));
}
