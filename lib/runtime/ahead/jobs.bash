# shellcheck shell=bash
# Jobs are probes that run in the background, each in a directory of its own. A job is a number, and
# its fields are the arrays otto_job_*. Its state goes from waiting over running to done.

otto_start_jobs() {
  declare -gA otto_job_with_identity=()
  otto_job_count=0 otto_answer_count=0 otto_folder_count=0 otto_queue=() otto_running=() otto_process_folder=()
  otto_slots=${OTTOCONF_JOBS-}
  if [[ $otto_slots != [1-9]* || $otto_slots == *[!0-9]* ]]; then
    otto_slots=$(nproc || getconf _NPROCESSORS_ONLN) 2>/dev/null
    # One more keeps every core busy while the script itself runs.
    otto_slots=$((${otto_slots:-1} > 1 ? otto_slots + 1 : 1))
  fi
  otto_jobs_folder=$ac_pwd/conf$$.jobs
  mkdir -m 700 "$otto_jobs_folder"
}

otto_stop_jobs() {
  otto_log "jobs started: $otto_folder_count; answers that they gave: $otto_answer_count"
  ((${#otto_running[@]})) || return 0
  [[ $ac_signal == 0 ]] || kill "${!otto_running[@]}"
  wait "${!otto_running[@]}"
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
  local job folder=$otto_jobs_folder/$otto_folder_count file=conftest.c
  if ((otto_folder_count++ % 32 == 0)); then
    eval "mkdir \"\$otto_jobs_folder\"/{$((otto_folder_count - 1))..$((otto_folder_count + 30))}"
  fi
  [[ ${otto_job_command[$3]} =~ \'(conftest\.(c|cpp|cc))\' ]] && file=${BASH_REMATCH[1]}
  {
    otto_print_poison "${otto_job_command[$3]} $2"
    printf '%s\n' "${otto_job_defines[$3]}" "$1"
  } >"$folder/$file"
  (
    trap - INT QUIT
    cd "$folder" && eval "exec ${otto_job_command[$3]}"
  ) >"$folder/output" 2>"$folder/errors" &
  otto_running[$!]=${*:3} otto_process_folder[$!]=$folder
  for job in "${@:3}"; do
    otto_job_state[job]=running otto_job_folder[job]=$folder otto_job_symbols[job]=$otto_symbol_count
  done
}

otto_start_job() {
  [[ ${otto_job_group[$1]} ]] && otto_start_batch "$1" && return
  otto_launch "${otto_job_source[$1]}" "${otto_job_source[$1]}" "$1"
}

# Takes note that the process $1 ended with the status $2.
otto_settle_process() {
  local job jobs=${otto_running[$1]} folder=${otto_process_folder[$1]}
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
  local process
  for process in "${!otto_running[@]}"; do
    kill -0 "$process" && continue
    wait "$process"
    otto_settle_process "$process" $?
  done
} 2>/dev/null

otto_wait_for_any() {
  local ended='' status
  wait -n -p ended "${!otto_running[@]}"
  status=$?
  if [[ -z ${ended-} ]]; then
    for ended in "${!otto_running[@]}"; do break; done
    wait "$ended"
    status=$?
  fi
  otto_settle_process "$ended" "$status"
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
