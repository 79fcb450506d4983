# shellcheck shell=bash
# Jobs are probes that run in the background, each in a directory of its own. A job is a number, and
# its fields are the arrays otto_job_*. Its state goes from waiting over running to done.

otto_start_jobs() {
  declare -gA otto_job_with_identity=()
  otto_job_count=0 otto_answer_count=0 otto_folder_count=0 otto_queue=() otto_running=()
  otto_slots=${OTTOCONF_JOBS-}
  if [[ $otto_slots != [1-9]* || $otto_slots == *[!0-9]* ]]; then
    otto_slots=$(nproc || getconf _NPROCESSORS_ONLN) 2>/dev/null
    # One more keeps every core busy while the script itself runs.
    otto_slots=$((${otto_slots:-1} > 1 ? otto_slots + 1 : 1))
  fi
  otto_jobs_folder=$ac_pwd/conf$$.jobs
  mkdir -m 700 "$otto_jobs_folder"
}

# Gives the jobs from now on the present environment.
otto_restart_launcher() {
  local line
  otto_stop_launcher
  coproc otto_launcher { exec "$BASH" -c "$otto_bash_launcher" launcher "$otto_jobs_folder" 5>&- 6>&- 7<&-; }
  # The package's own `wait` must not wait for it.
  disown $!
  read -r -u "${otto_launcher[0]}" line || { otto_ahead=off && return 1; }
} 2>/dev/null

# Returns when all jobs have ended. bash closes both pipes as soon as the launcher is gone.
otto_stop_launcher() {
  local line replies=${otto_launcher[0]-} requests=${otto_launcher[1]-}
  while ((${#otto_running[@]})); do otto_wait_for_any; done
  [[ $requests == [0-9]* ]] || return 0
  exec {requests}>&-
  while read -r -u "$replies" line; do :; done
  exec {replies}<&-
} 2>/dev/null

otto_stop_jobs() {
  otto_log "jobs started: $otto_folder_count; answers that they gave: $otto_answer_count"
  # No answer is wanted any more, so the launcher may kill them.
  otto_running=()
  otto_stop_launcher
}

otto_tell_launcher() {
  [[ ${otto_launcher[1]-} != [0-9]* ]] || printf '%s\n' "$1" >&"${otto_launcher[1]}" || :
} 2>/dev/null

# otto_add_job IDENTITY COMMAND DEFINES SOURCE BATCH-KIND ITEM INCLUDES
# Sets otto_job.
otto_add_job() {
  otto_job=$((++otto_job_count))
  otto_job_with_identity[$1]=$otto_job
  otto_job_identity[otto_job]=$1 otto_job_command[otto_job]=$2 otto_job_defines[otto_job]=$3
  otto_job_source[otto_job]=$4 otto_job_kind[otto_job]=$5 otto_job_item[otto_job]=$6
  otto_job_includes[otto_job]=$7 otto_job_state[otto_job]=waiting otto_job_place[otto_job]=0
  case $5 in
    call) otto_job_group[otto_job]=$2$3 ;;
    statement) otto_job_group[otto_job]=$2$3$7 ;;
    *) otto_job_group[otto_job]='' ;;
  esac
}

# Whether the script has since defined a symbol that the job $1 did not know to poison.
otto_is_outdated() {
  [[ ${otto_job_state[$1]} != waiting ]] && ((otto_job_symbols[$1] < otto_newest_symbol))
}

# otto_launch SOURCE TEXT JOB...
# Compiles SOURCE for the JOBs, with the symbols that TEXT names.
otto_launch() {
  local job number=$otto_folder_count folder=$otto_jobs_folder/$otto_folder_count file=conftest.c
  if ((otto_folder_count++ % 32 == 0)); then
    eval "mkdir \"\$otto_jobs_folder\"/{$number..$((number + 31))}"
  fi
  [[ ${otto_job_command[$3]} =~ \'(conftest\.(c|cpp|cc))\' ]] && file=${BASH_REMATCH[1]}
  {
    otto_print_poison "${otto_job_command[$3]} $2"
    printf '%s\n' "${otto_job_defines[$3]}" "$1"
  } >"$folder/$file"
  otto_tell_launcher "$number ${otto_job_command[$3]}"
  otto_running[number]=${*:3}
  for job in "${@:3}"; do
    otto_job_state[job]=running otto_job_folder[job]=$folder otto_job_symbols[job]=$otto_symbol_count
  done
}

otto_start_job() {
  [[ ${otto_job_group[$1]} ]] && otto_start_batch "$1" && return
  otto_launch "${otto_job_source[$1]}" "${otto_job_source[$1]}" "$1"
}

# Takes note that the compiler in the folder numbered $1 ended with the status $2.
otto_settle_process() {
  local job jobs=${otto_running[$1]} folder=$otto_jobs_folder/$1
  unset "otto_running[$1]"
  otto_text=''
  [[ -s $folder/errors ]] && otto_read <"$folder/errors"
  [[ $otto_text == *poison* ]] && otto_learn_from_poison "$otto_text"
  if [[ $jobs == *' '* && $2 != 0 ]]; then
    otto_split_batch "$jobs" "$otto_text"
    otto_queue_next=$otto_queue_start
    return
  fi
  for job in $jobs; do otto_job_state[job]='done' otto_job_status[job]=$2; done
}

otto_collect_finished() {
  while ((${#otto_running[@]})) && read -r -t 0 -u "${otto_launcher[0]-none}"; do otto_wait_for_any; done
} 2>/dev/null

# Without a launcher, the jobs fail as a missing compiler does, and their probes run in turn.
otto_wait_for_any() {
  local number status
  if read -r -u "${otto_launcher[0]-none}" number status; then
    otto_settle_process "$number" "$status"
  else
    otto_ahead=off
    for number in "${!otto_running[@]}"; do otto_settle_process "$number" 127; done
  fi
} 2>/dev/null

# Starts the awaited job, and those next in the queue. One slot is kept for the script's own probe.
otto_fill_slots() {
  local job limit=$((otto_slots - 1))
  otto_collect_finished
  [[ ${otto_job_state[otto_awaited]} == waiting ]] && otto_start_job "$otto_awaited"
  [[ ${otto_job_state[otto_awaited]} == running ]] && limit=$otto_slots
  while ((${#otto_running[@]} < limit && otto_queue_next < ${#otto_queue[@]})); do
    job=${otto_queue[otto_queue_next++]}
    [[ ${otto_job_state[job]} == waiting ]] && otto_start_job "$job"
  done
}

otto_finish_job() {
  otto_fill_slots
  while [[ ${otto_job_state[$1]} != 'done' ]]; do
    otto_wait_for_any
    otto_fill_slots
  done
}

# Drops what the scout expected before the job $1: the script went another way.
otto_advance_queue_to() {
  local place=${otto_job_place[$1]}
  [[ ${otto_queue[place]-} == "$1" ]] || return 0
  otto_queue_start=$place
  ((otto_queue_next > place)) || otto_queue_next=$place
}

otto_queue_runs_low() {
  [[ ${otto_queue[otto_queue_start]-} != "$otto_awaited" ]] && return
  [[ $otto_scout_has_more ]] &&
    ((otto_queue_next + 1 >= ${#otto_queue[@]} && otto_queue_start + 16 >= ${#otto_queue[@]}))
}
