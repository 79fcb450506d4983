// Macros that live on under another name, with the same arguments.

/** Most names only changed their start: the old start, the new one, and the rests of the names. */
const NEW_PREFIXES: readonly [string, string, string][] = [
  ["AC_", "AC_C_", "CHAR_UNSIGNED CONST INLINE LONG_DOUBLE"],
  ["AC_", "AC_FUNC_", "ALLOCA GETLOADAVG MMAP SETVBUF_REVERSED STRCOLL UTIME_NULL VPRINTF WAIT3"],
  ["AC_", "AC_MSG_", "ERROR WARN"],
  ["AC_", "AC_PROG_", "GCC_TRADITIONAL LN_S"],
  ["AC_", "AC_STRUCT_", "ST_BLKSIZE ST_BLOCKS ST_RDEV TIMEZONE"],
  ["AC_", "AC_SYS_", "LONG_FILE_NAMES RESTARTABLE_SYSCALLS"],
  ["AC_", "AC_TYPE_", "MODE_T OFF_T PID_T SIZE_T UID_T"],
  ["AC_", "AS_", "HELP_STRING"],
  ["AC_FIND_", "AC_PATH_", "X XTRA"],
  ["AC_HAVE_", "AC_CHECK_", "FUNCS HEADERS"],
  // These began in Automake.
  ["AM_", "AC_", "EXEEXT MINGW32 PROG_INSTALL"],
  ["AM_FUNC_", "AC_FUNC_", "ERROR_AT_LINE FNMATCH MKTIME OBSTACK STRTOD"],
];

/** The other macros, by topic, each with its old names. */
const OLD_NAMES: Readonly<Record<string, string>> = {
  // Generic checks.
  AC_CHECK_PROG: "AC_PROGRAM_CHECK",
  AC_CHECK_PROGS: "AC_PROGRAMS_CHECK",
  AC_PATH_PROG: "AC_PROGRAM_PATH",
  AC_PATH_PROGS: "AC_PROGRAMS_PATH",
  AC_CHECK_FUNC: "AC_FUNC_CHECK",
  AC_CHECK_HEADER: "AC_HEADER_CHECK",
  AC_CHECK_SIZEOF: "AC_SIZEOF_TYPE",
  AC_EGREP_CPP: "AC_PROGRAM_EGREP",
  AC_EGREP_HEADER: "AC_HEADER_EGREP",
  AC_TRY_CPP: "AC_TEST_CPP",
  AC_TRY_RUN: "AC_TEST_PROGRAM",
  // Tools and systems.
  AC_PROG_MAKE_SET: "AC_SET_MAKE",
  AC_PROG_CC_C_O: "AC_MINUS_C_MINUS_O",
  AC_DECL_YYTEXT: "AC_YYTEXT_POINTER",
  AC_C_BIGENDIAN: "AC_WORDS_BIGENDIAN",
  AC_C_CROSS: "AC_CROSS_CHECK",
  AC_CYGWIN: "AC_CYGWIN32 AM_CYGWIN32",
  // The C library.
  AC_FUNC_FNMATCH: "fp_FUNC_FNMATCH",
  AC_FUNC_FORK: "AC_FUNC_VFORK AC_VFORK",
  AC_FUNC_GETMNTENT: "AC_DYNIX_SEQ",
  AC_FUNC_STRFTIME: "AC_SCO_INTL",
  AC_HEADER_MAJOR: "AC_MAJOR_HEADER",
  AC_HEADER_STAT: "AC_STAT_MACROS_BROKEN",
  AC_HEADER_STDC: "AC_STDC_HEADERS",
  AC_HEADER_TIME: "AC_TIME_WITH_SYS_TIME",
  AC_TYPE_GETGROUPS: "AC_GETGROUPS_T",
  AC_TYPE_SIGNAL: "AC_RETSIGTYPE",
  AC_DECL_SYS_SIGLIST: "AC_SYS_SIGLIST_DECLARED",
  // Writing the script.
  AC_PREFIX_PROGRAM: "AC_PREFIX",
  AC_MSG_RESULT: "AC_VERBOSE",
  AS_MESSAGE_FD: "AC_FD_MSG",
  AS_MESSAGE_LOG_FD: "AC_FD_CC",
  m4_foreach_w: "AC_FOREACH",
};

function alias(old: string, name: string): string {
  return `# ${old}\n# Obsolete: the old name of ${name}.\nAU_ALIAS([${old}], [${name}])\n`;
}

/** The tables as m4, with the comments from which the reference is made. */
export const renamed: string = [
  ...NEW_PREFIXES.flatMap(([from, to, rests]) =>
    rests.split(" ").map((rest) => alias(from + rest, to + rest))
  ),
  ...Object.entries(OLD_NAMES).flatMap(([name, olds]) =>
    olds.split(" ").map((old) => alias(old, name))
  ),
].join("\n");
