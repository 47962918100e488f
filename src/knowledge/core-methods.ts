/* What lapidary knows of the methods of core Ruby and of Rails, by name. */

export function words(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

/** Call their block many times before they return, with `self` unchanged. */
export const ITERATORS = words(`
  all? any? bsearch bsearch_index collect collect! collect_concat combination count cycle delete_if detect downto
  drop_while each each_byte each_char each_codepoint each_cons each_entry each_index each_key each_line each_pair
  each_slice each_value each_with_index each_with_object fill filter filter! filter_map find find_all find_index flat_map
  grep grep_v group_by gsub gsub! inject keep_if loop map map! max max_by min min_by minmax minmax_by none? one?
  partition permutation reduce reject reject! reverse_each scan select select! sort sort! sort_by sort_by! step sum
  take_while times to_h transform_keys transform_keys! transform_values transform_values! uniq uniq! upto with_index
  with_object zip
`);

/** The iterators that are of use with a block that takes no element. */
export const REPEATERS = words(`
  collect cycle downto each each_with_index each_with_object fill filter_map flat_map gsub gsub! loop map map! reverse_each
  scan step times to_h transform_values transform_values! upto each_char each_byte each_line each_key each_value each_pair
  each_index with_index with_object
`);

/** Can make a proc of their block, given the right receiver. */
export const PROC_MAKERS = words("proc lambda new");

/** Call their block at most once, with `self` unchanged. */
export const ONCE = words(`
  tap then yield_self synchronize mon_synchronize fetch open catch chdir sub sub! timeout mktmpdir popen
`);

/** Run their block or string with the receiver as `self`. */
export const INSTANCE_EVALS = words("instance_eval instance_exec");
/** The same, and a `def` in it defines an instance method of the receiver. */
export const CLASS_EVALS = words("class_eval class_exec module_eval module_exec");

/** See the local variables of their caller. */
export const SEE_LOCALS = words("binding eval local_variables");

/** Change their receiver, as does every method that ends in `!` or `=`. */
export const MUTATORS = words(`
  << add add? append clear concat delete delete_at delete_if enq fill insert keep_if pop prepend push rehash replace shift
  store subtract unshift update
`);

/** Give something that their receiver holds. */
export const LOOKUPS = words("[] fetch dig first last");

export function mutatesReceiver(name: string): boolean {
  return MUTATORS.has(name) || /[\w\x80-\xff\]][!=]$/.test(name);
}

/** Class-body calls that declare something, and run none of the class's own code. */
export const DECLARATIONS = words(`
  alias_method attr attr_accessor attr_reader attr_writer autoload def_delegator def_delegators freeze module_function
  private private_class_method private_constant protected public public_class_method
`);

export const VISIBILITIES = words("public protected private module_function");

/** Rails macros that keep their value in a class variable of the same name. */
export const CLASS_VARIABLE_MACROS = words(
  "cattr_accessor cattr_reader cattr_writer mattr_accessor mattr_reader mattr_writer",
);

/** Macros that pass calls on to another object. */
export const DELEGATIONS = words(`
  def_delegator def_delegators def_instance_delegator def_instance_delegators def_single_delegator def_single_delegators
  delegate delegate_missing_to instance_delegate single_delegate
`);

/** Macros that define methods named by their symbol arguments. */
export const METHOD_MACROS = words(`
  alias_attribute attribute belongs_to class_attribute def_delegator def_delegators def_instance_delegator
  def_instance_delegators delegate has_many has_one
`);

/** Macros that name a method only to call it or to tell of it, and leave it as it is. */
export const CALLING_MACROS =
  /^(?:validates?(?:_\w+)?|(?:skip_|prepend_|append_)?(?:before|after|around)_\w+|helper_method|rescue_from|ruby2_keywords|require|test|it|desc)$/;

/** Run their block as the body of a new test class, which inherits from the one that they are called on. */
export const TEST_GROUPS = words("context describe sub_test_case");

export const KEYWORDS = words(`
  BEGIN END __ENCODING__ __FILE__ __LINE__ alias and begin break case class def defined do else elsif end ensure false for
  if in it module next nil not or redo rescue retry return self super then true undef unless until when while yield
`);
