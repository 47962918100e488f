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

/** Never nil or false. StringScanner's `scan` can be, and so could `each_slice` before Ruby 3.1. */
export const NEVER_FALSY = words(`
  abs all allocate ancestors basename build bytes bytesize camelize capitalize ceil chars chomp chop classify collect
  collect_concat compact concat constantize count create create! dasherize deep_merge deep_symbolize_keys
  demodulize dirname downcase drop drop_while each_with_object encode entries except excluding
  expand_path extname filter_map find! find_all find_by! find_or_create_by find_or_create_by! find_or_initialize_by
  first! flat_map flatten force_encoding glob grep grep_v group_by gsub hash hexdigest humanize index_by index_with
  inspect intern invert join keys lambda last! lazy length lines ljust lstrip merge merge! minmax new none now object_id
  parameterize pluck pluralize proc reject reverse rjust rotate round rstrip shuffle singularize size sort sort! sort_by
  sort_by! split sprintf squeeze squish stringify_keys strftime strip sum symbolize_keys take! take_while tally titleize
  to_a to_c to_d to_enum to_f to_h to_i to_json to_proc to_r to_s to_set to_str to_sym today tr transform_keys
  transform_values transpose underscore uniq unscoped upcase values values_at where with_indifferent_access wrap
  Array Hash Pathname Rational String URI Integer Float class
`);

/** Never nil or false with an argument or a block. Without, they are common names of attributes: `item.order`. */
export const NEVER_FALSY_WITH_ARGUMENTS = words(`
  center difference filter floor format group includes intersection joins limit map order pack partition preload reorder
  select sub union
`);

/** Never falsy on a number, a string or an array; on an object of unknown class they could be anything. */
export const OPERATORS = words("% * ** + - / << -@ +@");

/** Give their receiver. */
export const RETURN_RECEIVER = words("freeze itself tap dup deep_dup clone");

/** Give what their block gives. */
export const RETURN_BLOCK = words("synchronize mon_synchronize then yield_self");

/** Never return. */
export const RAISE = words("raise fail abort exit exit! throw");

/** nil answers these too, so calling one says nothing about the receiver. */
export const NIL_ANSWERS = words(`
  ! != !~ & <=> == === =~ ^ blank? class dup eql? equal? freeze frozen? hash in? inspect instance_of? is_a? itself kind_of? nil?
  presence present? respond_to? tap then to_a to_c to_f to_h to_i to_json to_param to_r to_s try try! yield_self |
`);
