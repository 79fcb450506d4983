# shellcheck shell=sh
# Automake has make create each dependency file, with four processes apiece. If the files are there
# already, its commands find nothing to do. They still run, and make whatever is left out here.

otto_prepare_dependency_files() {
  test -z "$AMDEP_TRUE" && otto_shortcuts_allowed || return 0
  eval "set -- $CONFIG_FILES"
  for otto_makefile do
    shift
    test -f "./${otto_makefile%%:*}" && set -- "$@" "./${otto_makefile%%:*}"
  done
  test $# -gt 0 && $AWK "$otto_awk_dependency_files" "$@" >"$otto_tmp/dependencies" || return 0
  set --
  otto_last_folder=''
  while read -r otto_content otto_path; do
    test "${otto_path%/*}" = "$otto_last_folder" && continue
    otto_last_folder=${otto_path%/*}
    test -d "$otto_last_folder" || set -- "$@" "$otto_last_folder"
  done <"$otto_tmp/dependencies"
  test $# = 0 || mkdir -p "$@" || return 0
  while read -r otto_content otto_path; do
    test -e "$otto_path" && continue
    { test "$otto_content" = empty || printf '%s\n' '# dummy'; } >"$otto_path"
  done <"$otto_tmp/dependencies"
}
