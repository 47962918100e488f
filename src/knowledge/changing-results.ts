/* The methods of core Ruby and of Rails that can answer differently the next time, and those that make them. */
import { words } from "./core-methods.js";

/** Take something from a queue or a stream, so that the next call may find more. */
export const CONSUME = words(`
  accept accept_nonblock deq dequeue getbyte getc gets lpop next peek poll pop read_nonblock readline readpartial receive
  recv recv_nonblock rpop shift wait_readable wait_writable waitpid
`);

/** Attempt something, and give nil or false when it did not work this time. */
export const ATTEMPT = words(`
  acquire authenticate connect flock lock ping reconnect reload save sleep try_acquire try_enter try_lock update
  wait
`);

/** Ask whether a file is there yet. */
export const FILE_TESTS = words("directory? executable? exist? file? glob readable? size? symlink? writable?");

/** Ask which classes are loaded so far. */
export const LOADED_CLASSES = words("autoload? const_defined? descendants each_object safe_constantize subclasses");

/** Raise for a class that is not loaded yet. */
export const CLASS_LOOKUPS = words("const_get constantize");

/** Read the clock, chance, or state that belongs to a thread or a request. */
export const AMBIENT = words(`
  ago caller caller_locations clock_gettime content_for? cookies current flash from_now future? now past? rand sample session
  shuffle thread_variable_get today today? tomorrow yesterday
`);

/** Ask how far a stream, a thread, a record, a job or a request has come. */
export const PROGRESS = words(`
  alive? changed? closed? committed? complete? completed? connected? destroyed? done? eof eof? errors executions exited?
  finished? fulfilled? initialized? loaded? locked? new_record? pending? performed? persisted? ready? resolved? running?
  saved_changes? stop?
`);

/** What Rails and its authentication libraries keep for a request, which a filter or a sign-in changes. */
export const REQUEST_STATE = /^(?:current_\w+|\w*(?:signed|logged)_in\?|env|warden|get_header|has_header\?|response)$/;

/** Classes that stand for the state of the thread or the request. */
export const AMBIENT_CLASSES = words("Current Fiber IsolatedExecutionState RequestLocals RequestStore");

/** Make a controller, a job or a test and set it up before its own code runs. No caller holds one to change it. */
export const FRAMEWORKS =
  /^(?:AbstractController|Action[A-Z]|Active(?!Support|Model)[A-Z]|(?:Minitest|Rails|RSpec|Test|Thor)\b)/;

/** A class that has one of these holds whatever its callers put there. */
export const COLLECTION_METHODS = words("[]= add? enq");

/** Macros whose readers give what a writer was last given. */
export const SETTING_MACROS = /attr|accessor|^(?:setting|option|property|field|belongs_to|has_\w+)$/;

/** Ask a database or another store. */
export const QUERIES = words(`
  column_exists? column_names columns columns_hash connection data_source_exists? exec_query execute exists? find_by
  find_by_sql hget lease_connection pick pluck redis select_all select_one select_rows select_value select_values
  table_exists? where with_connection
`);

/** Ask a database, when they are called on a class. */
export const MODEL_QUERIES = words("all any? count find first joins last maximum minimum none? order take unscoped");

/** Read files, or run a program. */
export const FILE_READS = words(`
  binread capture2 capture2e capture3 children each_child entries load_file mtime popen popen3 read readlines realpath
  safe_load_file spawn stat which
`);

/** Ask what has been loaded or defined so far. */
export const DEFINITIONS = words(`
  ancestors constants find_by_name instance_methods loaded_specs method_defined? private_method_defined?
`);

/** The errors of a file, a connection or a database that is not there yet. */
export const PASSING_FAILURES = /Errno::|Timeout|Socket|Connect|SystemCallError|IOError|NoDatabase|StatementInvalid/;

/** Make or store something that outlasts the call, which a later lookup can find. */
export const CREATES =
  /^(?:(?:find_or_|first_or_)?create|save|insert|upsert|update|persist|store|write|mkdir|mkpath|touch|install|register|seed|generate|provision|import|download|migrate|sign_in|log_?in|connect|add|set)(?:_\w+)?!?$/;

/** Only report. */
export const REPORTS = words("debug error fatal info log p pp print printf puts warn");

/** Run their block until something has happened. */
export const WAITING_BLOCKS = /^(?:loop|times|upto|downto|step|cycle)$|retr(?:y|i)|poll|wait|eventually/;

/** Give what tells their receiver from others, so that a key made with them stands for the whole receiver. */
export const IDENTITIES = words(`
  __id__ cache_key cache_key_with_version class downcase dup freeze hash id inspect intern join name object_id path sort
  to_a to_i to_key to_param to_s to_str to_sym upcase
`);

/** Read the attribute that their argument names. */
export const ATTRIBUTE_READS = words("__send__ _read_attribute attribute_present? public_send read_attribute send try");
