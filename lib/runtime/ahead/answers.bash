# shellcheck shell=bash
# Answers the script's probes from jobs. docs/looking-ahead.md explains the whole.

# Fails if the script was edited, or is run in a subshell.
otto_start_looking_ahead() {
  [[ $BASHPID == "$$" && -r $as_myself ]] || return
  # The first read chooses its method.
  otto_read </dev/null
  otto_start_symbols
  otto_read_script || return
  otto_start_identities
  otto_start_guesses
  otto_start_jobs
}

# Sets otto_note to a new file name. Overwriting a file would make ext4 wait for the disk.
otto_name_note() {
  otto_note=$otto_jobs_folder/note$((++otto_note_count))
}

# Forgets all results when the compiler's environment changes.
otto_watch_environment() {
  otto_read_environment || return
  [[ $otto_text == "${otto_environment-}" ]] && return
  otto_environment=$otto_text
  otto_restart_launcher || return
  otto_job_with_identity=() otto_command_kinds=() otto_queue=()
}

# Sets otto_text to the environment. Flags are left out, as they are part of each identity.
otto_read_environment() {
  local CC='' CXX='' CPP='' CFLAGS='' CXXFLAGS='' CPPFLAGS='' LDFLAGS='' LIBS='' OLDPWD=''
  otto_name_note
  [[ -d $otto_jobs_folder ]] || return
  # `export -p` sorts all variables, exported or not, but bash can be built without compgen.
  { compgen -e || export -p; } >"$otto_note" 2>/dev/null || return
  otto_read <"$otto_note"
  [[ $otto_text == *=* ]] && return
  local otto_exported
  for otto_exported in $otto_text; do otto_text+=" ${!otto_exported@Q}"; done
}

# otto_await_probe COMMAND SOURCE [BATCH-KIND ITEM]
# Sets otto_job to a finished job whose result is this probe's, or fails.
# The scout runs inside this function, so it must not hide the package's variables with locals.
otto_await_probe() {
  [[ $BASHPID == "$$" && $- != *[efux]* && $IFS == $' \t\n' ]] || return
  otto_watch_environment && otto_identify "$1" "$2" || return
  otto_watch_for_search
  otto_job=${otto_job_with_identity[$otto_identity]-}
  if [[ -z $otto_job ]] || otto_is_outdated "$otto_job"; then
    otto_add_job "$otto_identity" "$otto_command" "$otto_defines" "$2" "${3-}" "${4-}" "$otto_includes"
    otto_awaited=$otto_job otto_queue=("$otto_job") otto_queue_start=0 otto_queue_next=0
    # One that may join a batch waits for the scout to find its companions.
    [[ ${otto_job_group[otto_job]} ]] || otto_start_job "$otto_job"
    otto_horizon=48
    otto_scout "$2"
  else
    otto_awaited=$otto_job
    otto_advance_queue_to "$otto_job"
    otto_fill_slots
    if otto_queue_runs_low; then
      ((otto_horizon < 256)) && ((otto_horizon *= 2))
      otto_scout "$2"
    fi
  fi
  otto_job=$otto_awaited
  otto_finish_job "$otto_job"
  [[ ${otto_job_status[otto_job]} == 0 ]] && otto_last_no=''
  otto_take_result "$otto_job"
}

# Logs the job $1 as the probe would have been logged, and sets ac_status. Fails if it is no use.
otto_take_result() {
  local folder=${otto_job_folder[$1]} status=${otto_job_status[$1]} werror=ac_${otto_lang}_werror_flag
  [[ $status -lt 126 && -f $folder/conftest.$ac_ext ]] || return
  otto_errors=''
  if [[ -s $folder/errors ]]; then
    otto_read <"$folder/errors"
    otto_errors=$otto_text
    [[ $otto_errors != *poison* ]] || return
  fi
  if [[ -f $folder/members ]]; then
    # A warning may be about another member.
    [[ -z $otto_errors || -z ${!werror-} ]] || return
    otto_log_batch "$folder"
  fi
  otto_log "${otto_words[*]} >&5"
  [[ -s $folder/output ]] && otto_print_file "$folder/output" >&5
  [[ -f $folder/members ]] || printf '%s' "$otto_errors" >&5
  ((++otto_answer_count))
  otto_log_status "$status" || :
}

# otto_probe_ahead METHOD SOURCE [BATCH-KIND ITEM]
# Sets otto_answer as otto_probe does, with no file in the build directory. Fails if it can't.
otto_probe_ahead() {
  otto_choose_method "$1" && otto_read_new_symbols || return
  otto_await_probe "$otto_template" "${@:2}" || return
  otto_choose_method "$1"
  local werror=ac_${otto_lang}_werror_flag
  otto_answer=yes
  [[ $ac_status == 0 && -s ${otto_job_folder[otto_job]}/$otto_product ]] &&
    [[ -z $otto_errors || -z ${!werror-} ]] && return
  otto_answer=no
  otto_log 'failed program was:'
  printf '%s\n' "$otto_confdefs" "$2" >&5
}

otto_choose_method() {
  case $1 in
    compile) otto_template=$ac_compile otto_product=conftest.$ac_objext ;;
    link) otto_template=$ac_link otto_product=conftest$ac_exeext ;;
    *) return 1 ;;
  esac
}

# Sets otto_text to what otto_source put in conftest.$ac_ext. Fails if that starts in another way.
otto_read_written_source() {
  otto_read_new_symbols && [[ -f conftest.$ac_ext ]] || return
  otto_read <"conftest.$ac_ext"
  [[ ${otto_text:0:${#otto_confdefs}+1} == "$otto_confdefs$as_nl" && ${otto_text: -1} == "$as_nl" ]] &&
    otto_text=${otto_text:${#otto_confdefs}+1:-1}
}

# otto_build_ahead COMMAND PRODUCT
# Leaves PRODUCT, conftest.err and ac_status as COMMAND would for conftest.$ac_ext. Fails if it can't.
otto_build_ahead() {
  otto_read_written_source && otto_await_probe "$1" "$otto_text" || return
  printf '%s' "$otto_errors" >conftest.err
  [[ $ac_status == 0 ]] || return 0
  # The product moves out, so the job can't serve twice.
  local identity=${otto_job_identity[otto_job]}
  otto_job_with_identity["$identity"]=''
  mv -f "${otto_job_folder[otto_job]}/$2" . 2>&5
}
