import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { TRANSFORM_NAMES } from "../src/transforms/settings.js";
import { migrate } from "./support/project.js";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const read = (path) => readFileSync(join(ROOT, path), "utf8");
const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];

function side(diff, sign) {
  const lines = diff.split("\n").slice(0, -1);
  return lines.flatMap((line) => (line.startsWith(sign === "+" ? "-" : "+") ? [] : `${line.slice(1)}\n`)).join("");
}

/** `only memoize, unsafe` */
function optionsOf(text) {
  const options = Object.fromEntries(text.split(", ").map((option) => [...option.split(" "), true]));
  return { ...options, only: [options.only] };
}

const examples = PAGES.flatMap((page) =>
  [...read(page).matchAll(/<!-- example: (.*) -->\n\n```diff\n([^]*?)```/g)].map(([, options, diff], index) => ({
    name: `${page}, example ${index + 1}`,
    options: optionsOf(options),
    diff,
  })),
);

test.each(examples)("$name is what lapidary writes", async ({ options, diff }) => {
  const { after } = await migrate({ "example.rb": side(diff, "-") }, options);
  expect(after["example.rb"]).toBe(side(diff, "+"));
});

test.each(TRANSFORM_NAMES)("%s has a page with an example", (name) => {
  expect(examples.map((example) => example.name)).toContain(`docs/${name}.md, example 1`);
});

test("the README's diff is that of the example project", () => {
  const output = execFileSync(process.execPath, ["bin/lapidary.js", "--root", "example"], { cwd: ROOT, stdio: "pipe" });
  const [, shown] = /```diff\n([^]*?)```/.exec(read("README.md"));
  const changes = (diff) => diff.split("\n").filter((line) => /^[-+](?![-+])/.test(line));
  expect(changes(shown)).toEqual(changes(output.toString()));
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = [...read(page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
