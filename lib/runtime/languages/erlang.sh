# shellcheck shell=sh
# Running Erlang.

# Writes the executable of a test: a script that starts the compiled module.
otto_write_erlang_starter() {
  otto_quote "$ERL"
  printf '#!/bin/sh\nexec %s -noshell -run conftest start -run init stop\n' "$otto_quoted" \
    >"conftest$ac_exeext" && chmod +x "conftest$ac_exeext"
}

# otto_ask_erlang EXPRESSION: sets $otto_answer to its value, which is a string or an atom.
otto_ask_erlang() {
  otto_quote "io:format(\"~s~n\", [$1]), halt(0)."
  otto_run "\"\$ERL\" -noshell -eval $otto_quoted >conftest.out </dev/null" &&
    IFS= read -r otto_answer <conftest.out
}

# otto_erlang_library_version FOLDER: sets $otto_answer to the part of its name after the dash.
otto_erlang_library_version() {
  otto_answer=${1##*/}
  case $otto_answer in
    'not found') ;;
    *-*) otto_answer=${otto_answer#*-} ;;
    *) otto_answer= ;;
  esac
}
