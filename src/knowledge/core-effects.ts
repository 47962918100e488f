/* Which calls reach outside the process, and which only compute. */
import { words } from "./core-methods.js";
import { outsideModule } from "./outside.js";

/** Write to a stream or a log, and run none of the program's code but `to_s` and `inspect`. */
export const PRINTS = words("p pp print printf putc puts warn");

/** Use a stream, a file, a process, the network or a database, whatever their receiver. */
export const INPUT_OUTPUT = words(`
  binread binwrite children close create create! debug destroy destroy! destroy_all delete_all directory? exec execute
  executable? exist? exists? fatal file? find_by find_by! find_each find_or_create_by flush getc gets glob info load
  mkdir mkpath open pluck query read readable? readline readlines readpartial realpath recv reload request require
  require_relative rmdir rmtree save save! sleep spawn symlink? system syswrite touch transaction unlink update!
  update_all update_column update_columns where write writable?
`);

/** Nearly every method of these does so too. */
export const INPUT_OUTPUT_RECEIVERS =
  /^(?:::)?(?:\$std(?:in|out|err)|\$[<>]|STD(?:IN|OUT|ERR)|ARGF|Dir|File|FileUtils|IO|Kernel|Net::.*|Open3|Process|\w*Socket|Thread|.*logger)$/;

/** Kernel's functions that only compute, or leave the block. */
export const COMPUTING_FUNCTIONS = words(`
  Array Complex Float Hash Integer Rational String block_given? fail format lambda loop proc raise rand sprintf throw
`);

const OBJECT_METHODS = words(
  "! != !~ === class dup equal? freeze frozen? instance_of? is_a? itself kind_of? nil? respond_to?",
);
const VALUE_CLASSES = words(
  "Array Comparable Enumerable Enumerator Float Hash Integer Math Numeric Range Regexp Set String Symbol",
);

/** Whether numbers, strings or collections answer to this name. */
export function isValueMethod(name: string): boolean {
  return OBJECT_METHODS.has(name) || [...VALUE_CLASSES].some((each) => outsideModule(each)?.methods.has(name));
}

/** Give a new array or string, which nothing else holds yet. */
export const MAKE_COLLECTION = words(
  "bytes chars collect filter_map flat_map keys lines map readlines sort sort_by split values",
);

/** Give exactly true or false. */
export const PREDICATES = words(`
  ! != === all? any? between? cover? empty? end_with? eql? equal? even? include? instance_of? is_a? key? kind_of? match?
  negative? nil? none? odd? positive? respond_to? start_with? zero? < <= == > >=
`);
