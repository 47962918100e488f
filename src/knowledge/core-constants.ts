/* What lapidary knows of the constants of core Ruby and of common frameworks. */
import { words } from "./core-methods.js";

/** Exist in every Ruby from 2.7 on, without a `require`. */
export const CORE_MODULES = words(
  "Comparable Enumerable Errno GC Kernel Marshal Math ObjectSpace Process Signal Warning",
);
export const CORE_CLASSES = words(`
  ArgumentError Array BasicObject Binding Class Complex Dir EOFError Encoding Enumerator Exception FalseClass Fiber File
  Float FrozenError Hash IO IOError IndexError Integer KeyError LoadError MatchData Method Module Mutex NameError NilClass
  NoMethodError NotImplementedError Numeric Object Proc Queue Random Range RangeError Rational Regexp RuntimeError
  StandardError StopIteration String Struct Symbol SystemCallError Thread Time TrueClass TypeError UnboundMethod
  ZeroDivisionError
`);

/** Upper-case names that core Ruby or its standard library may have defined at the top level. */
export const CORE_VALUES = words(`
  ARGF ARGV BEGIN CGI CROSS_COMPILING CSV DATA END ENV ERB FALSE GC IO IRB JSON NIL PP PTY RUBY_COPYRIGHT RUBY_DESCRIPTION
  RUBY_ENGINE RUBY_ENGINE_VERSION RUBY_PATCHLEVEL RUBY_PLATFORM RUBY_RELEASE_DATE RUBY_REVISION RUBY_VERSION STDERR STDIN
  STDOUT TOPLEVEL_BINDING TRUE URI YAML
`);

/** A method of these runs with any object, or any class, as `self`. */
export const UNIVERSAL_MODULES = words("BasicObject Class Kernel Module Object");

/** An instance of one of these holds state that any caller can change. */
export const MUTABLE_BASES = words("Array Delegator DelegateClass Hash OpenStruct Set SimpleDelegator String Struct");

/** Ancestors from outside the project that give a class no singleton methods or variables worth avoiding. */
export const QUIET_ANCESTORS =
  /^(?:BasicObject|Comparable|Enumerable|Forwardable|Kernel|Object|T::.*|Test::.*|Mini[tT]est::.*)$/;

/** Ancestors from outside the project that neither override its readers nor lend it class variables unasked. */
const PLAIN_ANCESTORS = words(
  "Data Delegator Forwardable MiniTest Minitest MonitorMixin Set SimpleDelegator Singleton T Test",
);

export function isPlainAncestor(name: string): boolean {
  const [root = ""] = name.split("::");
  return PLAIN_ANCESTORS.has(root) || CORE_CLASSES.has(root) || CORE_MODULES.has(root) || isRails(name);
}

/** Rails keeps settings in class variables, which an application may assign without reading them. */
export function isRails(name: string): boolean {
  return /^(?:Action(?:Controller|Dispatch|Mailer|View)|Active(?:Job|Model|Record|Support)|Rails)::/.test(name);
}
