# shellcheck shell=bash
# What makes two probes the same, and which probes may run early at all.

otto_start_identities() {
  declare -gA otto_command_kinds=()
}

# Whether the script can be trusted to leave the file or directory $1 alone.
otto_is_stable_path() {
  case $1/ in
    [!/]* | */../* | "$ac_pwd"/* | "$ac_abs_confdir"/* | /tmp/* | /var/tmp/* | /private/*) return 1 ;;
    "${TMPDIR:-/tmp}"/*) return 1 ;;
  esac
}

# Whether the option or operand $1 names no file that the script may write.
otto_is_stable_word() {
  local part IFS=,
  case $1 in
    -o | "conftest.$ac_ext" | "conftest$ac_exeext" | -[DU]*) ;;
    *conftest* | -include* | -imacros* | -traditional* | -fpreprocessed | -fdirectives-only) return 1 ;;
    -Wp,-[DU]* | -Wl,-z,* | -Wl,-rpath,* | -Wl,-R* | -[IL]) ;;
    -[ILBFT]*) otto_is_stable_path "${1:2}" ;;
    -W[lap],*)
      for part in ${1:4}; do otto_is_stable_word "$part" || return; done
      ;;
    -isystem?* | -iquote?* | -idirafter?*) otto_is_stable_path "/${1#*/}" && [[ ${1%%/*} != *.* ]] ;;
    -*=/*) otto_is_stable_path "${1#*=}" ;;
    -*/* | -*specs* | -*script* | -*-list=* | -fplugin* | -fprofile-use* | --sysroot=*) return 1 ;;
    -*) ;;
    *) otto_is_stable_path "$1" ;;
  esac
}

# Whether $1, the compiler or a launcher before it, is the same program from any directory.
otto_is_found_anywhere() {
  case $1 in
    /*) ;;
    *[/=]*) return 1 ;;
    # The scout has no PATH, and leaves the question to the script.
    *) [[ $- == *r* ]] || { hash "$1" 2>/dev/null && [[ ${BASH_CMDS[$1]-} == /* ]]; } ;;
  esac
}

# Whether the command in otto_words reads only the test program and files that stay as they are.
# It can then run at any time, and in any directory.
otto_is_stable_command() {
  local - word folder options_seen='' IFS=:
  set -f
  for folder in ${CPATH-} ${C_INCLUDE_PATH-} ${CPLUS_INCLUDE_PATH-} ${LIBRARY_PATH-}; do
    otto_is_stable_path "$folder" || return
  done
  for word in "${otto_words[@]}"; do
    [[ $word == -* ]] && options_seen=yes
    if [[ $options_seen ]]; then
      otto_is_stable_word "$word" || return
    else
      otto_is_found_anywhere "$word" || return
    fi
  done
}

# otto_identify COMMAND SOURCE
# Sets otto_identity to all that the probe's result depends on, and otto_words, otto_command and
# otto_defines to its parts. Fails if the probe has to run in its turn.
otto_identify() {
  local otto_local_file=$'(#[ \t]*include(_next)?[ \t]*|__has_include[ \t]*\\([ \t]*)([^< \t_]|<[./])|incbin'
  [[ ${1% >&5} != *[\|\&\;\<\>\`\(]* ]] || return
  eval "otto_words=(${1% >&5})"
  otto_command=${otto_words[*]@Q}
  if [[ -z ${otto_command_kinds[$otto_command]-} ]]; then
    otto_command_kinds[$otto_command]=unstable
    otto_is_stable_command && otto_command_kinds[$otto_command]=stable
  fi
  [[ ${otto_command_kinds[$otto_command]} == stable ]] || return
  otto_defines_for "$otto_command $2"
  otto_identity=$otto_command$as_nl$otto_defines$as_nl$2
  [[ ! $otto_identity =~ $otto_local_file ]]
}
