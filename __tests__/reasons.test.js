import { readFileSync, writeFileSync } from "node:fs";
import { REASONS } from "../src/transforms/reasons.js";
import { discoverFixtures } from "./support/fixture.js";
import { migrate } from "./support/project.js";

const UPDATE = process.env.UPDATE_FIXTURES === "1";

/** As prettier lays a table out. */
function tableOf(reasons) {
  const rows = [
    ["reason", "status", "cause"],
    ...Object.entries(reasons).map(([id, { statuses, cause }]) => [
      `\`${id}\``,
      statuses.join(" or "),
      cause.replaceAll("|", "\\|"),
    ]),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  rows.splice(
    1,
    0,
    widths.map((width) => "-".repeat(width)),
  );
  return rows.map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |\n`).join("");
}

test.each(Object.keys(REASONS))("the manual's table of the reasons of %s is the registry's", (group) => {
  const page = new URL(`../docs/${group === "common" ? "guarantees" : group}.md`, import.meta.url);
  const table = new RegExp(`(?<=<!-- reasons: ${group} -->\\n\\n)(?:\\|.*\\n)+`);
  const wanted = tableOf(REASONS[group]);
  if (UPDATE)
    writeFileSync(
      page,
      readFileSync(page, "utf8").replace(table, () => wanted),
    );
  expect(table.exec(readFileSync(page, "utf8"))?.[0]).toBe(wanted);
});

test("every verdict of a fixture is registered for its transform", () => {
  const unregistered = discoverFixtures()
    .flatMap(({ spec }) => spec.findings)
    .filter((finding) => {
      const [transform, status, reason] = finding.split(" ").slice(1);
      return reason && !(REASONS[transform][reason] ?? REASONS.common[reason])?.statuses.includes(status);
    });
  expect(unregistered).toEqual([]);
});

test("every example gives its reason", async () => {
  const wrong = [];
  for (const [group, reasons] of Object.entries(REASONS)) {
    for (const [id, { example }] of Object.entries(reasons)) {
      if (group === "common") continue;
      const [first, ...rest] = example.split(/^# file: (.*)\n/m);
      const others = rest.flatMap((path, index) => (index % 2 === 0 ? [[path, rest[index + 1]]] : []));
      const flags = [...example.matchAll(/^# with --([\w-]+)(?: (.*))?/gm)].map(([, flag, value]) => [
        flag,
        value ?? true,
      ]);
      const files = { "example.rb": first, ...Object.fromEntries(others) };
      const { findings } = await migrate(files, { only: [group], ...Object.fromEntries(flags) });
      if (!findings.some(({ reason }) => reason === id)) wrong.push(`${group} ${id}`);
    }
  }
  expect(wrong).toEqual([]);
});
