/* The methods of Array, Hash and Set that leave their receiver as it is. */
import { words } from "./core-methods.js";

/** Show the receiver to be a collection: strings, streams and most other objects lack them, or are not asked them. */
export const ENUMERATIONS = words(`
  all? any? chunk chunk_while collect collect_concat compact detect drop drop_while each each_cons each_key each_pair
  each_slice each_value each_with_index each_with_object filter filter_map find_all find_index flat_map flatten grep grep_v
  group_by index_by index_with inject join key? keys map max max_by min min_by minmax none? one? partition reduce reject
  reverse_each sort sort_by sum take_while tally transform_keys transform_values transpose uniq values values_at zip
`);

/** Other objects answer these too. */
export const COLLECTION_READS = words(`
  ! != & * + - == [] | assoc at blank? count dig dup empty? eql? except fetch find first frozen? has_key? hash include?
  index inspect invert is_a? last length member? nil? present? reverse rotate sample select shuffle size slice take to_a
  to_h to_json to_s to_set value?
`);
