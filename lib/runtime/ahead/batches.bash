# shellcheck shell=bash
# A batch is one program for many jobs. It can only say yes: if it fails, the compiler's messages
# suggest which members to try alone, and the others form a new batch.

# Whether a function that links beside others would link alone. From an archive, one function can
# pull in what another needs.
otto_links_independently() {
  local otto_words
  eval "otto_words=($1)"
  [[ $1 != *".a'"* && ($1 != *static* || $1 != *"'-l"*) ]] && otto_libraries_seem_there 'so dylib tbd'
}

# Each call has a branch to itself, in case the compiler knows that one of them never returns.
otto_batch_of_calls() {
  local job names=() calls=''
  for job in "$@"; do
    names+=("${otto_job_item[job]}")
    calls+="  case $job: return ${otto_job_item[job]} ();$as_nl"
  done
  otto_declare_functions "${names[@]}"
  otto_batch="${otto_declarations}int main (int conftest_count, char **conftest_words)
{
  (void) conftest_words;
  switch (conftest_count) {
$calls  default: return 0;
  }
}"
}

otto_batch_of_statements() {
  local job statements='' otto_includes=${otto_job_includes[$1]} otto_program_text
  for job in "$@"; do
    statements+="#line 1 \"conftest_item_$job\"$as_nl${otto_job_item[job]}$as_nl"
  done
  otto_in_main "$statements"
  otto_batch=$otto_program_text
}

# Starts the job $1 with all others of its group that wait in the queue. Fails if they are too few.
otto_start_batch() {
  local job members=("$1") seen=()
  seen[$1]=yes
  for job in "${otto_queue[@]:otto_queue_start}"; do
    [[ ${otto_job_state[job]} == waiting && -z ${seen[job]-} ]] || continue
    [[ ${otto_job_group[job]} == "${otto_job_group[$1]}" ]] && members+=("$job") seen[job]=yes
  done
  ((${#members[@]} > 2)) || return
  if [[ ${otto_job_kind[$1]} == call ]]; then
    otto_links_independently "${otto_job_command[$1]}" || return
    otto_batch_of_calls "${members[@]}"
    otto_launch "$otto_batch" '' "${members[@]}"
  else
    otto_batch_of_statements "${members[@]}"
    otto_launch "$otto_batch" "${otto_job_includes[$1]}" "${members[@]}"
  fi
  printf '%s\n' "$otto_batch" >"${otto_job_folder[$1]}/members"
}

# Puts the jobs $1 back in the queue, after their batch failed with the messages $2.
otto_split_batch() {
  local - job line blamed=' ' found='' IFS=$'\n'
  set -f
  for line in $2; do
    case $line in
      *'ld returned'* | *'linker command'*) ;;
      *[Uu]ndefined* | *referenced* | *error* | conftest_item_*note*) blamed+="${line//[!A-Za-z0-9_]/ } " ;;
    esac
  done
  IFS=' '
  for job in $1; do
    otto_job_state[job]=waiting
    case $blamed in
      *" conftest_item_$job "* | *" ${otto_job_item[job]} "* | *" _${otto_job_item[job]} "*)
        otto_job_group[job]='' otto_job_suspect[job]=yes found=yes
        ;;
    esac
  done
  [[ $found ]] && return
  for job in $1; do otto_job_group[job]=''; done
}

# Shows the batch in the folder $1 in config.log, when its first answer is used.
otto_log_batch() {
  if [[ ! -s $1/members ]]; then
    otto_log "answered by batch ${1##*/}, above"
    return
  fi
  otto_log "answered by batch ${1##*/}, which is:"
  otto_print_file "$1/members" >&5
  printf '%s' "$otto_errors" >&5
  : >"$1/members"
}
