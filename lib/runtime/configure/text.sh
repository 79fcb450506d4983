# shellcheck shell=sh
# Reading text without starting a program.

# Sets otto_text to all of standard input. bash can take it in one piece; other shells go by lines.
otto_read() {
  case $otto_read_method in
    whole) otto_read_up_to 999999999 ;;
    lines)
      otto_text=
      while IFS='' read -r otto_line; do
        otto_text=$otto_text$otto_line$as_nl
      done
      otto_text=$otto_text$otto_line
      ;;
    *)
      case ${BASH_VERSION-} in
        [5-9].*) eval "$otto_bash_read_up_to" && otto_read_method=whole ;;
        *) otto_read_method=lines ;;
      esac
      otto_read
      ;;
  esac
}

# Copies the file $1 to standard output. By lines, a long file would be slower than cat.
otto_print_file() {
  if test "$otto_read_method" = whole; then
    otto_read <"$1"
    printf '%s' "$otto_text"
  else
    cat "$1"
  fi
}
