# shellcheck shell=bash
# Which lines of confdefs.h a probe depends on.
#
# A job is compiled before the script has defined the symbols of the checks in between. So it gets
# only the symbols that its source names, and all others are poisoned: if a header looks at one, the
# compiler says so and the result is dropped. That symbol is then pinned: every later job has it.

otto_start_symbols() {
  declare -gA otto_symbol_number=() otto_symbol_line=() otto_pinned=()
  otto_poisoned=' ' otto_symbol_count=0 otto_newest_symbol=0 otto_pinned_lines='' otto_confdefs=''
}

# Adds $1 to the poisoned symbols. Fails for a name that the system's headers are likely to use.
otto_register_symbol() {
  [[ $1 == [A-Z]*_* && $1 != *[!A-Za-z0-9_]* && $1 != *_M[AI][XN] && -z ${otto_pinned[$1]-} ]] ||
    return
  [[ ${otto_symbol_number[$1]-} ]] && return
  otto_symbol_number[$1]=$((++otto_symbol_count))
  otto_poisoned+="$1 "
}

otto_register_symbols() {
  local name IFS=' '
  for name in $1; do otto_register_symbol "$name"; done
}

otto_pin_symbol() {
  otto_pinned[$1]=yes
  otto_poisoned=${otto_poisoned/ $1 / }
  otto_pinned_lines+=${otto_symbol_line[$1]-}
  otto_symbol_line[$1]=''
}

# Takes note of the line $2, which defines $1.
otto_note_definition() {
  if otto_register_symbol "$1"; then
    if [[ ${otto_symbol_line[$1]:-$2} == "$2" ]]; then
      otto_symbol_line[$1]=$2
      ((otto_symbol_number[$1] > otto_newest_symbol)) && otto_newest_symbol=${otto_symbol_number[$1]}
      return 0
    fi
    otto_pin_symbol "$1"
  fi
  otto_pinned_lines+=$2
}

# Takes note of $1, which was added to confdefs.h.
otto_note_lines() {
  local - line rest IFS=$'\n' other_directive=$'(^|\n)(#[^d]|[^#/\n])'
  set -f
  if [[ $1 =~ $other_directive || $1 == *\\$'\n'* ]]; then
    # What the lines mean depends on their order, so all of them keep it.
    otto_names_in "$1"
    IFS=' '
    for line in $otto_names; do otto_pin_symbol "$line"; done
    otto_pinned_lines+=$1
    return
  fi
  for line in $1; do
    [[ $line == '#define '* ]] || continue
    rest=${line:8}
    otto_note_definition "${rest%%[ (]*}" "$line"$'\n'
  done
}

# Catches up with confdefs.h, which packages also edit themselves.
otto_read_new_symbols() {
  [[ -f confdefs.h ]] || return
  otto_read <confdefs.h
  if [[ ${otto_text:0:${#otto_confdefs}} != "$otto_confdefs" ]]; then
    otto_symbol_line=() otto_pinned_lines='' otto_confdefs=''
  fi
  local added=${otto_text:${#otto_confdefs}}
  otto_confdefs=$otto_text
  [[ -z $added ]] || otto_note_lines "$added"
  return 0
}

# Sets otto_names to the words of $1 that could be poisoned symbols.
otto_names_in() {
  local word IFS=' '
  otto_names=''
  for word in ${1//[!A-Za-z0-9_]/ }; do
    [[ $word == [A-Z]*_* ]] && otto_names+=" $word"
  done
  return 0
}

# Sets otto_defines to the lines of confdefs.h that a job for the text $1 gets.
otto_defines_for() {
  local name
  otto_names_in "$1"
  otto_defines=$otto_pinned_lines
  for name in $otto_names; do otto_defines+=${otto_symbol_line[$name]-}; done
}

# Prints the lines that poison every symbol but those that the text $1 names.
otto_print_poison() {
  local name poisoned=$otto_poisoned
  otto_names_in "$1"
  for name in $otto_names; do
    [[ ${otto_symbol_number[$name]-} ]] && poisoned=${poisoned/ $name / }
  done
  printf '%s\n' \
    '#if !defined __GNUC__ || defined __TINYC__ || defined __PCC__ || defined __EDG__' \
    '#error this compiler does not poison' '#endif' "#pragma GCC poison$poisoned"
}

# Pins the symbols about which the compiler complained in $1.
otto_learn_from_poison() {
  local - line name IFS=$'\n'
  set -f
  [[ $1 == *'does not poison'* ]] && otto_ahead=off
  for line in $1; do
    [[ $line == *'pragma GCC poison'* ]] && continue
    otto_names_in "$line"
    for name in ${otto_names// /$IFS}; do
      [[ ${otto_symbol_number[$name]-} ]] && otto_pin_symbol "$name"
    done
  done
}
