# shellcheck shell=bash
# The script's own text, and the map at its end that lib/expand/route_map.ts has written.

# Fails if the script was edited. It is kept in chunks, as bash copies a whole value to take a part.
otto_read_script() {
  local - line IFS=$'\n'
  set -f
  otto_read_chunks <"$as_myself"
  otto_slice $((otto_script_length - 32)) "$otto_script_length"
  [[ $otto_text =~ \#@map\ ([0-9]+) ]] && ((BASH_REMATCH[1] < otto_script_length)) || return
  otto_slice "${BASH_REMATCH[1]}" "$otto_script_length"
  [[ $otto_text == '#@symbols'* ]] || return
  declare -gA otto_routes=()
  for line in $otto_text; do
    case $line in
      '#@symbols '*) otto_register_symbols "${line:10}" ;;
      '#@stops '*) otto_take_stops "${line:8}" ;;
      '#@route '*) line=${line:8} && otto_routes[${line%% *}]=${line#* } ;;
    esac
  done
}

otto_read_chunks() {
  otto_chunks=()
  while otto_read_up_to 4096 && otto_chunks+=("$otto_text") && ((${#otto_text} == 4096)); do :; done
  otto_script_length=$(((${#otto_chunks[@]} - 1) * 4096 + ${#otto_text}))
}

otto_take_stops() {
  local IFS=' '
  # shellcheck disable=SC2206 # They are numbers.
  otto_stops=($1)
}

# Sets otto_text to the script from the offset $1 to $2.
otto_slice() {
  local IFS=''
  otto_text="${otto_chunks[*]:$1 / 4096:$2 / 4096 - $1 / 4096 + 1}"
  otto_text=${otto_text:$1 % 4096:$2 - $1}
}

# Sets otto_stop to the number of the next stop, and otto_onward to the script up to there, from the
# route $1. That is the number, and then steps. A step START:END is a piece of the script. A step
# HEAD:START:END is a for loop around all before it, with that body.
otto_follow_route() {
  local step from to end head variable depth=0
  otto_stop=${1%% *} otto_onward=''
  for step in ${1#* }; do
    from=${step%%:*} to=${step#*:} end=${step##*:}
    otto_slice "$from" "${to%:*}"
    if [[ $to == "$end" ]]; then
      otto_onward+="${otto_onward:+: }$otto_text$as_nl"
      continue
    fi
    head=$otto_text
    [[ $head =~ ^for[[:space:]]+([A-Za-z_][A-Za-z0-9_]*) ]] || continue
    variable=${BASH_REMATCH[1]}
    otto_resume_at[++depth]=${!variable-}
    otto_slice "${to%:*}" "$end"
    otto_onward="$head
if [[ \${otto_resume_at[$depth]+y} ]]; then
[[ \$$variable == \"\${otto_resume_at[$depth]}\" ]] || continue
unset 'otto_resume_at[$depth]'
$otto_onward
else $otto_text
fi; done$as_nl"
  done
}
