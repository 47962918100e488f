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
  return MUTATORS.has(name) || /[\w\]][!=]$/.test(name);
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

/** Macros that define methods named by their symbol arguments. */
export const METHOD_MACROS = words(`
  alias_attribute attribute belongs_to class_attribute def_delegator def_delegators def_instance_delegator
  def_instance_delegators delegate has_many has_one
`);

/** Every class answers to these, publicly or privately, in Ruby or with Rails loaded. */
export const CLASS_METHODS = words(`
  abort alias_method allocate ancestors at_exit attached_object attr attr_accessor attr_reader attr_writer autoload
  binding caller caller_locations catch class class_eval class_exec class_variables clone const_added const_get
  const_missing const_set constants define_method delegate descendants display dup enum_for eval exec exit extend extended
  fail fork format freeze gem gets global_variables hash in include included included_modules inherited initialize inspect
  instance_eval instance_exec instance_method instance_methods instance_values instance_variables itself lambda load
  local_variables loop method method_added method_missing methods module_function module_parent name new object_id open p
  pp prepend prepended presence print printf private private_methods proc protected public public_methods putc puts raise
  rand readline readlines refine refinements require select send singleton_class singleton_methods sleep spawn sprintf
  srand subclasses superclass syscall system tap test then throw to_enum to_json to_param to_query to_s to_yaml trap try
  using warn with yield_self
`);

export const KEYWORDS = words(`
  BEGIN END __ENCODING__ __FILE__ __LINE__ alias and begin break case class def defined do else elsif end ensure false for
  if in it module next nil not or redo rescue retry return self super then true undef unless until when while yield
`);
