# shellcheck shell=bash
# The launcher is a shell of its own that starts the jobs. The script's shell has grown so large that
# each of its forks would cost a tenth of a compiler run.
#
# It reads lines of a folder and a command, and answers each with the folder and the exit status. An
# empty line kills what still runs.

# shellcheck disable=SC2317 # The wrapper's trap reaches it.
otto_run_job() {
  trap 'kill $!; wait; exit' TERM
  cd "./$1" && eval "$2 >output 2>errors &" && wait $!
  echo "$1 $?"
}

trap '' INT QUIT
cd "$1" && echo ready || exit
while read -r otto_folder otto_command; do
  if [[ $otto_folder ]]; then
    otto_run_job "$otto_folder" "$otto_command" &
  else
    # shellcheck disable=SC2046 # They are numbers.
    kill $(jobs -p)
  fi
done
wait
