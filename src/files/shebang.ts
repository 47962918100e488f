import { closeSync, openSync, readSync } from "node:fs";

const firstBytes = Buffer.alloc(256);

export function hasRubyShebang(path: string): boolean {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    const length = readSync(descriptor, firstBytes);
    return /^(?:\xEF\xBB\xBF)?#!.*[/ \t](?:(?:j|mac|truffle)?ruby[\d.]*|rake|rbx)(?:\s|$)/.test(
      firstBytes.toString("latin1", 0, length),
    );
  } catch {
    // Nothing marks it as Ruby, and a project may well hold a key or a log that is closed to this user.
    return false;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
