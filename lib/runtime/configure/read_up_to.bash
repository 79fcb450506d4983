# shellcheck shell=bash
# Sets otto_text to the next $1 bytes of standard input, or to all that is left.
# In POSIX mode, read takes one byte per system call, which is a hundred times as slow. Leaving that
# mode and coming back must not change whether programs get POSIXLY_CORRECT.
otto_read_up_to() {
  if [[ -o posix && ${POSIXLY_CORRECT@a} != *x* && $- != *a* ]]; then
    set +o posix
    IFS='' read -r -N "$1" otto_text || :
    set -o posix
  else
    IFS='' read -r -N "$1" otto_text || :
  fi
}
