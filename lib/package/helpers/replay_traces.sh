#!/bin/sh
# Stands in for autoconf while Automake runs. Automake asks it for traces, and autoreconf has those
# already: the file `traces` beside this script holds the calls of the macros in `traced`, whose
# first line is the input's name. Any other question goes to the real autoconf.

here=${0%/*}
{ read -r input && read -r known; } <"$here/traced"
wanted=' '
for argument do
  macro=${argument#--trace=}
  macro=${macro%%:*}
  # shellcheck disable=SC2016 # The dollar signs belong to the format.
  case $argument in
    "$input") continue ;;
    "--trace=$macro"':$f:$l::$d::$n::${::}%')
      wanted="$wanted$macro "
      case " $known " in *" $macro "*) continue ;; esac ;;
  esac
  wanted=' '
  break
done
test "$wanted" != ' ' || exec "$here/real-autoconf" "$@"
LC_ALL=C exec awk -F :: -v wanted="$wanted" 'index(wanted, " " $3 " ")' "$here/traces"
