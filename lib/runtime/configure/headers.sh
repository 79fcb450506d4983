# shellcheck shell=sh
# The generic checks for headers and files.

# Sets ac_includes_default, in which each of the given headers is included if it was found.
otto_set_default_includes() {
  ac_includes_default='#include <stddef.h>'
  for otto_header in "$@"; do
    otto_tr_cpp "HAVE_$otto_header"
    ac_includes_default="$ac_includes_default
#ifdef $otto_name
#include <$otto_header>
#endif"
  done
}

# Tries the header $2 after otto_includes. $3 is the method, by default compile.
otto_check_header() {
  if otto_begin_check "$1" "for $2" "ac_cv_header_$2"; then
    otto_probe "${3:-compile}" "$otto_includes
#include <$2>"
  fi
  otto_end_check
}

# Checks the headers after $1 in turn, and defines the symbols of those that are there.
otto_check_listed_headers() {
  otto_listed_line=$1
  shift
  for ac_header in "$@"; do
    otto_includes=$ac_includes_default
    otto_check_header "$otto_listed_line" "$ac_header"
    if otto_said_yes; then otto_define_named "HAVE_$ac_header"; fi
  done
}

otto_check_file() {
  if otto_begin_check "$1" "for $2" "ac_cv_file_$2"; then
    test "$cross_compiling" = yes &&
      as_fn_error 1 "cannot check for file existence when cross compiling"
    otto_answer=no
    test -r "$2" && otto_answer=yes
  fi
  otto_end_check
}
