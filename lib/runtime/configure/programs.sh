# shellcheck shell=sh
# The generic checks for programs. They search $otto_search_path.

# Sets otto_programs to every program called $1 in the path $2, one a line. With $3, to the first.
otto_list_programs() {
  otto_programs='' otto_unsearched=${2:+$2$PATH_SEPARATOR}
  while test -n "$otto_unsearched"; do
    as_dir=${otto_unsearched%%"$PATH_SEPARATOR"*}
    otto_unsearched=${otto_unsearched#*"$PATH_SEPARATOR"}
    as_dir=${as_dir:-.}
    as_dir=${as_dir%/}/
    for ac_exec_ext in '' $ac_executable_extensions; do
      if test -f "$as_dir$1$ac_exec_ext" && test -x "$as_dir$1$ac_exec_ext"; then
        otto_programs=$otto_programs$as_dir$1$ac_exec_ext$as_nl
        test -n "$3" && return
      fi
    done
  done
  test -n "$otto_programs"
}

# Sets otto_program to the first program called $1 in the path $2, by default PATH.
otto_find_program() {
  otto_list_programs "$1" "${2-$PATH}" first || return
  otto_program=${otto_programs%"$as_nl"}
  otto_log "found $otto_program"
}

# Announces the search of kind $2 (prog or path) for the variable $3 and the command $4, whose first
# word it leaves in ac_word. Succeeds unless the cache or the user has the answer.
otto_begin_program() {
  ac_word=${4#"${4%%[! 	]*}"}
  ac_word=${ac_word%%[ 	]*}
  otto_checking "$1" "for $ac_word"
  eval "otto_is_set=\${ac_cv_$2_$3+y} otto_value=\$$3"
  case $otto_is_set:$2:$otto_value in
    y:*) otto_cached ;;
    :prog:?* | :path:[\\/]* | :path:?:[\\/]*) eval "ac_cv_$2_$3=\$otto_value" ;;
    *) return 0 ;;
  esac
  return 1
}

# Sets the variable $2 from its cache variable of kind $1, and succeeds if that is not empty.
otto_end_program() {
  eval "$2=\$ac_cv_$1_$2 otto_value=\$ac_cv_$1_$2"
  otto_result "${otto_value:-no}"
  test -n "$otto_value"
}

# Like otto_find_program for ac_word, but passes over the file $1. otto_rejected says if it had to.
otto_find_other_program() {
  otto_list_programs "$ac_word" "$otto_search_path"
  otto_rejected=false
  while otto_next_line otto_programs otto_program; do
    test "$otto_program" = "$1" || return 0
    otto_rejected=:
  done
  return 1
}

# After a rejection, the bare name in the value of $1 would find the wrong program.
otto_avoid_rejected() {
  $otto_rejected || return 0
  eval "otto_value=\$$1"
  eval "$1=\$otto_program\${otto_value#\"\${otto_value%% *}\"}"
}

# The whole search for the command $4. The variable $3 gets the command (prog) or its file (path).
otto_check_program() {
  if otto_begin_program "$@" && otto_find_program "$ac_word" "$otto_search_path"; then
    case $2 in
      prog) eval "ac_cv_prog_$3=\$4" ;;
      path) eval "ac_cv_path_$3=\$otto_program" ;;
    esac
  fi
  otto_end_program "$2" "$3"
}

# Like otto_check_program for the first that is found of the commands after $4, with $4 before each.
otto_check_programs() {
  otto_search_line=$1 otto_search_kind=$2 otto_search_variable=$3 otto_search_prefix=$4
  shift 4
  for ac_prog in "$@"; do
    otto_check_program "$otto_search_line" "$otto_search_kind" "$otto_search_variable" \
      "$otto_search_prefix$ac_prog" && return
  done
  eval "test -n \"\$$otto_search_variable\""
}

# Like otto_check_programs for a tool of the system $4 (host or target): first by the names that
# start with its prefix $5, then by the plain ones.
otto_check_tools() {
  otto_tool_line=$1 otto_tool_kind=$2 otto_tool=$3 otto_tool_system=$4 otto_tool_prefix=$5
  shift 5
  if test -n "$otto_tool_prefix"; then
    otto_check_programs "$otto_tool_line" "$otto_tool_kind" "$otto_tool" "$otto_tool_prefix" "$@"
  fi
  eval "otto_value=\$ac_cv_${otto_tool_kind}_$otto_tool"
  if test -n "$otto_value"; then
    eval "$otto_tool=\$otto_value"
    return
  fi
  test "$otto_tool_system" = target && test "$build" != "$target" && return 1
  otto_plain_tool=ac_ct_$otto_tool
  test "$otto_tool_kind" = path && otto_plain_tool=ac_pt_$otto_tool
  eval "$otto_plain_tool=\$$otto_tool"
  otto_check_programs "$otto_tool_line" "$otto_tool_kind" "$otto_plain_tool" '' "$@" || return
  eval "$otto_tool=\$$otto_plain_tool"
  if test "$otto_tool_system:$cross_compiling:$ac_tool_warned" = host:yes:; then
    otto_warn 'using cross tools not prefixed with host triplet'
    ac_tool_warned=yes
  fi
}

# Like otto_check_tools, but without a prefix a value that the variable has already needs no search.
otto_check_unset_tools() {
  eval "otto_value=\$$3"
  if test -n "$5" || test -z "$otto_value"; then otto_check_tools "$@"; fi
}

# Sets otto_candidates to the programs with the given names, one a line, in the order of the path.
otto_list_candidates() {
  otto_candidates='' otto_later_folders=$otto_search_path$PATH_SEPARATOR
  while test -n "$otto_later_folders"; do
    otto_folder=${otto_later_folders%%"$PATH_SEPARATOR"*}
    otto_later_folders=${otto_later_folders#*"$PATH_SEPARATOR"}
    for otto_candidate in "$@"; do
      otto_list_programs "$otto_candidate" "${otto_folder:-.}"
      otto_candidates=$otto_candidates$otto_programs
    done
  done
}

# Moves the first line of the variable $1 to the variable $2. Fails if there is none.
otto_next_line() {
  eval "otto_value=\$$1"
  test -n "$otto_value" && eval "$2=\${otto_value%%\"\$as_nl\"*} $1=\${otto_value#*\"\$as_nl\"}"
}
