# shellcheck shell=bash
# The scout finds out which probes come next. It is a subshell that runs the rest of the script in
# bash's restricted mode and with an empty PATH, so it can start no program and write no file. It
# reports each probe that it meets, guesses the answer, and goes on.

otto_report() {
  printf '%s\0' "$@" >&9
}

# otto_report_probe COMMAND SOURCE [BATCH-KIND ITEM]
# Succeeds if the answer is likely to be yes.
otto_report_probe() {
  local job
  if [[ $IFS != $' \t\n' || $- == *f* ]] || ! otto_identify "$1" "$2"; then
    ((otto_horizon -= 8, otto_horizon > 0)) || exit
    return 0
  fi
  job=${otto_job_with_identity[$otto_identity]-}
  otto_report probe "$otto_identity" "$otto_command" "$otto_defines" "$2" "${3-}" "${4-}" "$otto_includes"
  # Batches should grow long, and finished jobs cost only the scout's time.
  case ${job:+${otto_job_state[job]}}:${3-} in
    :call | :statement) ;;
    done:* | *:call | *:statement) ((otto_horizon -= 1)) ;;
    *) ((otto_horizon -= 8)) ;;
  esac
  ((otto_horizon > 0 && ++otto_probes_met < 500)) || { otto_report more && exit; }
  if [[ $job && ${otto_job_state[job]} == 'done' ]]; then
    [[ ${otto_job_status[job]} == 0 ]]
  else
    [[ -z $job || -z ${otto_job_suspect[job]-} ]] && otto_guess "${@:3}"
  fi
}

# Replaces what the runtime does to files and programs by work in memory.
# shellcheck disable=SC2317 # The script's own text calls these.
otto_disguise_runtime() {
  local name
  for name in otto_checking otto_cached otto_result otto_log otto_tidy otto_save_cache otto_run \
    otto_eval otto_try_preprocess otto_try_egrep otto_log_failed_program rm; do
    eval "$name() { :; }"
  done
  for name in kill read command otto_begin_program otto_settle_outputs; do
    eval "$name() { exit; }"
  done
  command_not_found_handle() { builtin kill -USR1 "$otto_scout_process"; }
  otto_read() { IFS='' builtin read -r -N 99999999 otto_text; }
  otto_source() { otto_scouted_source=$1; }
  otto_define() { otto_note_definition "$1" "#define $1 $2$as_nl"; }
  otto_define_here() { otto_read; otto_note_lines "$otto_text"; }
  otto_try_compile() { otto_report_probe "$ac_compile" "$otto_scouted_source"; }
  otto_try_link() { otto_report_probe "$ac_link" "$otto_scouted_source"; }
  otto_try_run() { otto_try_link; }
  otto_build() { otto_report_probe "$1" "$otto_scouted_source"; }
  otto_run_for_integer() { otto_integer=8; }
  otto_integer_in_object() { otto_integer=8; }
  otto_probe_written() { otto_probe "$1" "$otto_scouted_source"; }
  otto_probe() {
    otto_answer=yes
    otto_choose_method "$1" && ! otto_report_probe "$otto_template" "${@:2}" && otto_answer=no
    otto_said_yes
  }
}

# Never returns. $1 is the route, and $2 the source that the script has just written.
otto_run_scout() {
  otto_scout_process=$BASHPID otto_scouted_source=$2 otto_probes_met=0 otto_programs_missed=0
  otto_old_poisoned=${#otto_poisoned}
  # The scout repeats the check from its start, so it takes back what that has changed so far.
  [[ " ${FUNCNAME[*]} " == *' otto_probe_with_libraries '* ]] && LIBS=$otto_saved_LIBS
  [[ " ${FUNCNAME[*]} " == *' otto_probe_strictly '* ]] && ac_compile=$otto_lenient_compile
  otto_follow_route "$1"
  set +o posix
  otto_disguise_runtime
  trap 'otto_report symbols "${otto_poisoned:otto_old_poisoned}"' EXIT
  # Without the output of programs, the script soon goes astray.
  trap '((++otto_programs_missed < 4)) || exit' USR1
  ulimit -t 2
  # shellcheck disable=SC2123 # No program is to be found.
  PATH=/dev/null
  hash -r
  set -r
  eval "$otto_onward"
  while ((++otto_stop < ${#otto_stops[@]})); do
    otto_slice "${otto_stops[otto_stop - 1]}" "${otto_stops[otto_stop]}"
    eval "$otto_text"
  done
  exit
}

# Makes the probes that the scout expects the queue.
otto_scout() {
  otto_scout_has_more=''
  set -- "${otto_routes[${BASH_LINENO[-2]}]-}" "$1"
  [[ $1 ]] || return 0
  otto_name_note
  { (otto_run_scout "$@") 9>"$otto_note"; } </dev/null >/dev/null 2>&1 5>&1 6>&1 7<&-
  local report at=0
  mapfile -d '' report <"$otto_note"
  otto_queue=("$otto_awaited") otto_queue_start=0 otto_queue_next=0
  while ((at < ${#report[@]})); do
    case ${report[at++]} in
      more) otto_scout_has_more=yes ;;
      symbols) otto_register_symbols "${report[at++]}" ;;
      probe)
        otto_job=${otto_job_with_identity[${report[at]}]-}
        if [[ -z $otto_job ]] || otto_is_outdated "$otto_job"; then otto_add_job "${report[@]:at:7}"; fi
        otto_job_place[otto_job]=${#otto_queue[@]}
        otto_queue+=("$otto_job")
        ((at += 7))
        ;;
    esac
  done
}
