# shellcheck shell=sh
# Tests of the system's services.

# A shell that reads the script as its own, in spite of the first line, fails on the second.
otto_honours_interpreter() {
  printf '#! /bin/cat\nexit 1\n' >conftest.script
  chmod u+x conftest.script
  ./conftest.script >/dev/null 2>&1
  otto_interpreter_status=$?
  rm -f conftest.script
  return $otto_interpreter_status
}

# otto_keeps_long_names FOLDER...
# Whether two names that agree in 14 characters are two files, in each folder that can be written.
otto_keeps_long_names() {
  for otto_long_parent; do
    otto_long_dir=$otto_long_parent/cf$$
    if test -w "$otto_long_parent" && mkdir -m 700 "$otto_long_dir" 2>/dev/null; then
      { echo >"$otto_long_dir/fourteen-chars1"; } 2>/dev/null &&
        test ! -f "$otto_long_dir/fourteen-chars2"
      otto_long_status=$?
      rm -rf "$otto_long_dir"
      test $otto_long_status = 0 || return
    fi
  done
  return 0
}
