/* The schema in the form that the readers use. */
import { SCHEMA, type NodeType } from "./schema.js";

/** The kinds of field, those that hold nodes first. The build turns the members of an enum into plain numbers. */
export const enum Kind {
  Node,
  NodeOrNull,
  Nodes,
  Name,
  NameOrNull,
  Names,
  String,
  Range,
  RangeOrNull,
  Uint,
  Byte,
  Integer,
  Double,
}

const KINDS = new Map([
  ["node", Kind.Node],
  ["node?", Kind.NodeOrNull],
  ["nodes", Kind.Nodes],
  ["name", Kind.Name],
  ["name?", Kind.NameOrNull],
  ["names", Kind.Names],
  ["string", Kind.String],
  ["range", Kind.Range],
  ["range?", Kind.RangeOrNull],
  ["uint", Kind.Uint],
  ["byte", Kind.Byte],
  ["integer", Kind.Integer],
  ["double", Kind.Double],
]);

/** The flags that `scan` sets. Of Prism's own it keeps only the one for `&.`. */
export const enum Mark {
  Wanted = 1,
  /** Some node inside it is wanted. */
  HoldsWanted = 2,
  SafeNavigation = 4,
}

export const UNKNOWN_NODE = "Prism wrote a node that is not in the schema";

export interface Layout {
  readonly type: NodeType;
  readonly code: number;
  readonly kinds: readonly Kind[];
  readonly names: readonly (string | undefined)[];
}

export const LAYOUTS: readonly Layout[] = Object.entries(SCHEMA).map(([type, text], code) => {
  const fields = text ? text.split(" ").map((field) => field.split(":").reverse()) : [];
  const kinds = fields.map(([kind = ""]) => KINDS.get(kind) ?? Kind.Node);
  return {
    type: type as NodeType,
    code,
    kinds,
    names: fields.map(([, name]) => name),
  };
});
