# shellcheck shell=sh
# The way into looking ahead, which needs bash 5.1. Other shells run one probe after another.

otto_shortcuts_allowed() {
  test "${OTTOCONF_SERIAL:-0}" = 0
}

# Whether the probe that is about to run may be answered by a job. The first call loads the code.
otto_looking_ahead() {
  case $otto_ahead:$otto_lang:$ac_compiler_gnu in
    on:c:yes | on:cxx:yes) ;;
    :c:yes | :cxx:yes)
      otto_ahead=off
      case ${BASH_VERSION-} in
        [1-4].* | 5.0* | '') return 1 ;;
      esac
      otto_shortcuts_allowed || return
      eval "$otto_bash_answers$otto_bash_symbols$otto_bash_identity$otto_bash_guesses"
      eval "$otto_bash_route$otto_bash_scout$otto_bash_jobs$otto_bash_batches"
      otto_start_looking_ahead && otto_ahead=on
      ;;
    *) return 1 ;;
  esac
}
