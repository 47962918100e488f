/* What the methods of core Ruby and of Rails return, by name. */
import { words } from "./core-methods.js";

/** Can return nil or false, however they are called. So can every `predicate?`. */
export const CAN_BE_FALSY = words(`
  ! != !~ < <= <=> == === =~ > >= assoc at bsearch bsearch_index byteindex byteslice casecmp chomp! compact! delete_at
  detect dig downcase! filter! find_by find_index flatten! getbyte getc gets gsub! index instance_variable_get key match
  presence presence_in rassoc reject! rindex safe_constantize select! slice! strip! sub! superclass try try! uniq! upcase!
  pick maximum minimum average second third second_to_last try_convert source_location
`);

/** Give one element or nil without an argument, and an array with one. */
export const ONE_OR_NIL = words("first last max max_by min min_by pop sample shift take");

/** Never nil or false. */
export const NEVER_FALSY = words(`
  abs all allocate ancestors basename build bytes bytesize camelize capitalize ceil center chars chomp
  chop classify clone collect collect_concat compact concat constantize count create create! dasherize deep_dup deep_merge
  deep_symbolize_keys demodulize difference dirname downcase drop drop_while dup each_cons each_slice each_with_index
  each_with_object encode entries except excluding expand_path extname filter filter_map find! find_all find_by!
  find_or_create_by find_or_create_by! find_or_initialize_by first! flat_map flatten floor force_encoding format glob grep
  grep_v group group_by gsub hash hexdigest humanize includes index_by index_with inspect intern intersection invert join
  joins keys lambda last! lazy length limit lines ljust lstrip map merge merge! minmax new none now object_id order pack
  parameterize partition pluck pluralize preload proc reject reorder reverse rjust rotate round rstrip scan select shuffle
  singularize size sole sort sort! sort_by sort_by! split sprintf squeeze squish stringify_keys strftime strip sub sum
  symbolize_keys take! take_while tally titleize to_a to_c to_d to_enum to_f to_h to_i to_json to_proc to_r to_s to_set
  to_str to_sym today tr transform_keys transform_values transpose underscore union uniq unpack unscoped upcase values
  values_at where with_indifferent_access wrap zip Array Hash Pathname Rational String URI Integer Float class
`);

/** Never falsy on a number, a string or an array; on an object of unknown class they could be anything. */
export const OPERATORS = words("% * ** + - / << -@ +@");

/** Give their receiver. */
export const RETURN_RECEIVER = words("freeze itself tap dup clone");

/** Give what their block gives. */
export const RETURN_BLOCK = words("synchronize mon_synchronize then yield_self");

/** Never return. */
export const RAISE = words("raise fail abort exit exit! throw");

/** Take something from a queue or a stream, so that the next call may find more. */
export const CONSUME = words(`
  accept accept_nonblock deq dequeue getbyte getc gets lpop next peek poll pop read_nonblock readline readpartial receive
  recv recv_nonblock rpop shift wait_readable wait_writable waitpid
`);

/** Attempt something, and give nil or false when it did not work this time. */
export const ATTEMPT = words(`
  acquire authenticate connect flock lock ping reconnect save sleep system try_acquire try_enter try_lock update
  wait
`);

/** Ask whether a file is there yet. */
export const FILE_TESTS = words("directory? executable? exist? file? readable? size?");

/** Read the clock, chance, or state that belongs to a thread or a request. */
export const AMBIENT = words(`
  ago alive? caller caller_locations clock_gettime closed? const_defined? connected? cookies current flash from_now future? now past?
  rand sample session shuffle thread_variable_get today today? tomorrow yesterday
`);
