# shellcheck shell=bash
# The launcher is a shell of its own that starts the jobs. The script's shell has grown so large that
# each of its forks would cost a tenth of a compiler run.
#
# It reads lines of a folder and a command, and answers each with the folder and the exit status.
# When its input ends, it kills what still runs.

otto_run_job() {
  # A trap waits for the compiler, which has temporary files to remove.
  trap exit TERM
  cd "./$1" && eval "$2" </dev/null >output 2>errors
  echo "$1 $?"
}

otto_kill_jobs() {
  for otto_group in $(jobs -pr); do kill -- "-$otto_group"; done
  wait
  exit
}

# With a process group to each job, a signal also reaches the compiler's own children.
set -m
trap otto_kill_jobs HUP INT QUIT TERM
cd "$1" && echo ready || exit
while read -r otto_folder otto_command; do
  otto_run_job "$otto_folder" "$otto_command" &
done
otto_kill_jobs
