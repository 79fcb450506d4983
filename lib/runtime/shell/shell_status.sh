# shellcheck shell=sh
# Exit statuses and messages.

# as_fn_set_status STATUS
as_fn_set_status() {
  return "$1"
}

# as_fn_exit STATUS
# Some shells show an exit trap the status of the command before `exit`, so both are set.
as_fn_exit() {
  set +e
  as_fn_set_status "${1:-$?}"
  exit "${1:-$?}"
}

# as_fn_error STATUS MESSAGE [LINE LOG_FD]
as_fn_error() {
  if test -n "${4-}"; then
    printf '%s\n' "$as_me:${as_lineno-$3}: error: $2" >&"$4"
  fi
  printf '%s\n' "$as_me: error: $2" >&2
  test "$1" = 0 && as_fn_exit 1
  as_fn_exit "$1"
}

# otto_box TEXT FRAME
otto_box() {
  otto_box_rule=''
  while test "${#otto_box_rule}" -lt "${#1}"; do
    otto_box_rule=$otto_box_rule$2
  done
  printf '## %s ##\n' "$otto_box_rule" "$1" "$otto_box_rule"
}
