# shellcheck shell=sh
# The canonical names of the build, host and target systems.

# Finds the system $2. $3 names the system that stands in without an alias.
otto_canonical_system() {
  if otto_begin_check "$1" "$2 system type" "ac_cv_$2"; then
    eval "otto_alias=\$$2_alias"
    if test -z "$otto_alias" && test -n "$3"; then
      eval "otto_answer=\$ac_cv_$3"
    else
      test -n "$otto_alias" || otto_alias=$($SHELL "${ac_aux_dir}config.guess")
      test -n "$otto_alias" || as_fn_error 1 "cannot guess build type; you must specify one"
      otto_answer=$($SHELL "${ac_aux_dir}config.sub" "$otto_alias") ||
        as_fn_error 1 "$SHELL ${ac_aux_dir}config.sub $otto_alias failed"
    fi
  fi
  otto_end_check
  otto_split_system "$2" "$otto_answer"
}

# Sets $1 to the canonical name $2, and $1_cpu, $1_vendor and $1_os to its parts.
otto_split_system() {
  case $2 in
    *-*-*) ;;
    *) as_fn_error 1 "invalid value of canonical $1" ;;
  esac
  otto_vendor_and_os=${2#*-}
  eval "$1=\$2 $1_cpu=\${2%%-*}"
  eval "$1_vendor=\${otto_vendor_and_os%%-*} $1_os=\${otto_vendor_and_os#*-}"
}

# The tools of a cross toolchain are installed with the target's name in front.
otto_prefix_programs_for_target() {
  case $target_alias:$program_prefix$program_suffix$program_transform_name in
    ?*:NONENONEs,x,x,) program_prefix=$target_alias- ;;
  esac
}
