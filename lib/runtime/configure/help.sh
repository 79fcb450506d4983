# shellcheck shell=sh
# configure --help.

# Prints the part of the help that all packages share.
otto_usage() {
  printf '%s\n\n' "Usage: $0 [OPTION]... [VAR=VALUE]..."
  otto_usage_rest=${otto_txt_usage#*@prefix@}
  printf '%s' "${otto_txt_usage%%@prefix@*}" "$ac_default_prefix" \
    "${otto_usage_rest%%@tarname@*}" "${PACKAGE_TARNAME:-PACKAGE}" "${otto_usage_rest#*@tarname@}"
}

# Shows the help of each package in $ac_subdirs_all.
otto_help_subpackages() {
  for otto_help_dir in $ac_subdirs_all; do
    test -d "$srcdir/$otto_help_dir" || continue
    echo
    if test -f "$srcdir/$otto_help_dir/configure.gnu"; then
      (cd "$srcdir/$otto_help_dir" && $SHELL ./configure.gnu --help=recursive) || return
    elif test -f "$srcdir/$otto_help_dir/configure"; then
      (cd "$srcdir/$otto_help_dir" && $SHELL ./configure --help=recursive) || return
    else
      printf '%s\n' "$as_me: WARNING: no configuration information is in $otto_help_dir" >&2
    fi
  done
}
