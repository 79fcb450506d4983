// What the tables of checks share: compilers, mock systems, and lists of macros.

/** The calls of macros whose names share a prefix. */
export const calls = (prefix, names) =>
  names.trim().split(/\s+/).map((name) => `${prefix}${name}\n`).join("");

/** Opens a table's source: finds the compiler, and lets a run spoil it with $SPOIL. */
export const COMPILER = 'AC_PROG_CC\nAC_PROG_CPP\neval "$SPOIL"\n';

const compiler = (name) => ({ name, args: [`CC=${name}`], needs: [name] });
const cross = (host) => ({ name: host, args: [`--host=${host}`], needs: [`${host}-gcc`] });

export const GCC = compiler("gcc");
export const CLANG = compiler("clang");
export const TCC = compiler("tcc");
export const AARCH64 = cross("aarch64-linux-gnu");
export const MINGW = cross("x86_64-w64-mingw32");

export const REFUSING = {
  name: "a compiler that refuses everything",
  args: ["ac_cv_c_undeclared_builtin_options=none needed"],
  env: { SPOIL: "CC=false CPP=false" },
};

/** What a run needs whose expectations are those of the GNU C library. */
export const GLIBC = ["gcc", "/usr/include/gnu-versions.h"];

/** A run in which these headers come before the system's. */
export const withHeaders = (name, headers) => ({
  name,
  needs: GLIBC,
  env: { SPOIL: 'CPPFLAGS=-Imock CPP="$CPP -Imock"' },
  files: Object.fromEntries(Object.entries(headers).map(([file, text]) => [`mock/${file}`, text])),
});

export const MISSING = "#error this header is missing\n";

export const HEADERS =
  calls("AC_HEADER_", "ASSERT DIRENT MAJOR RESOLV STAT STDBOOL STDC SYS_WAIT TIOCGWINSZ TIME") +
  calls("AC_STRUCT_", "DIRENT_D_INO DIRENT_D_TYPE ST_BLOCKS ST_BLKSIZE ST_RDEV TM TIMEZONE") +
  calls("AC_", "MEMORY_H UNISTD_H DECL_SYS_SIGLIST");

export const TYPES = calls(
  "AC_TYPE_",
  `
    GETGROUPS INT8_T INT16_T INT32_T INT64_T UINT8_T UINT16_T UINT32_T UINT64_T INTMAX_T UINTMAX_T
    INTPTR_T UINTPTR_T LONG_DOUBLE LONG_DOUBLE_WIDER MBSTATE_T MODE_T OFF_T PID_T SIZE_T SSIZE_T
    UID_T SIGNAL`,
) + calls("AC_", "INT_16_BITS LONG_64_BITS");
