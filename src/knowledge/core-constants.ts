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

/** A method of these runs with any object, or any class, as `self`. */
export const UNIVERSAL_MODULES = words("BasicObject Class Kernel Module Object");

/** Sorbet's mixins, which only declare types. */
export const TYPE_DECLARATIONS = /^T::(?:Sig|Helpers|Generic)$/;

/** Floats that every Ruby has. */
export const CORE_FLOATS = words("Float::EPSILON Float::INFINITY Float::MAX Float::MIN Float::NAN Math::E Math::PI");

/** The class that the block of `ActiveSupport.on_load(:name)` runs in, or the common ancestor of several. */
export const LOAD_HOOKS: ReadonlyMap<string, readonly string[]> = new Map([
  ["action_controller", ["ActionController", "Metal"]],
  ["action_controller_api", ["ActionController", "API"]],
  ["action_controller_base", ["ActionController", "Base"]],
  ["action_mailer", ["ActionMailer", "Base"]],
  ["active_job", ["ActiveJob", "Base"]],
  ["active_record", ["ActiveRecord", "Base"]],
]);

/** What `Struct.new` and `Data.define` give each class that they make, and Struct and Data themselves lack. */
export const METHODS_OF_MADE_CLASSES = words("members keyword_init?");
