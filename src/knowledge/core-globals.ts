/* Globals that belong to Ruby or to its standard library. */
import { words } from "./core-methods.js";

const RUBY = "DEBUG FILENAME KCODE LOADED_FEATURES LOAD_PATH PROGRAM_NAME SAFE VERBOSE stderr stdin stdout F";

const ENGLISH = `
  ARGV CHILD_STATUS DEFAULT_INPUT DEFAULT_OUTPUT ERROR_INFO ERROR_POSITION FIELD_SEPARATOR FS IGNORECASE INPUT_LINE_NUMBER
  INPUT_RECORD_SEPARATOR LAST_MATCH_INFO LAST_PAREN_MATCH LAST_READ_LINE MATCH NR OFS ORS OUTPUT_FIELD_SEPARATOR
  OUTPUT_RECORD_SEPARATOR PID POSTMATCH PREMATCH PROCESS_ID RS
`;

const MKMF = `
  ARCH_FLAG CFLAGS CLEANFILES CPPFLAGS CXXFLAGS DEFLIBPATH DLDFLAGS INCFLAGS INSTALLFILES LDFLAGS LIBEXT LIBPATH LIBRUBYARG
  LIBS LOCAL_LIBS OBJEXT VPATH arch_hdrdir cleanfiles configure_args defs distcleanfiles extmk extout hdrdir libs
  makefile_created mingw mswin objs srcdir srcs static topdir warnflags
`;

const LIBRARIES = "CGI_ENV TOKEN_DEBUG expect_verbose JRUBY_VERSION";

const OWNED = words([RUBY, ENGLISH, MKMF, LIBRARIES].join(" "));

/** Punctuation and numbered globals, and `$-w`, are Ruby's too. */
export function isBuiltInGlobal(name: string): boolean {
  return !/^\$(?:[A-Za-z\x80-\xff]|_.)/.test(name) || OWNED.has(name.slice(1));
}
