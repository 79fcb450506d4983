# shellcheck shell=bash
# The scout's guesses at answers. A wrong one only wastes a job.

otto_start_guesses() {
  local - folder
  set +f
  otto_header_folders=() otto_library_folders=()
  for folder in /usr/include /usr/include/*-*-* /usr/local/include /usr/lib/gcc/*/*/include \
    /Library/Developer/CommandLineTools/SDKs/MacOSX.sdk/usr/include; do
    [[ -d $folder ]] && otto_header_folders+=("$folder")
  done
  for folder in /usr/lib/*-*-* /usr/lib64 /usr/lib /usr/local/lib /usr/lib/gcc/*/* \
    /Library/Developer/CommandLineTools/SDKs/MacOSX.sdk/usr/lib; do
    [[ -d $folder ]] && otto_library_folders+=("$folder")
  done
  return 0
}

# otto_seems_there OPTION NAMES FOLDER...
# Whether one of the NAMES is in a FOLDER, or in one that otto_words gives with OPTION.
otto_seems_there() {
  local word name folders=("${@:3}")
  for word in "${otto_words[@]}"; do
    [[ $word == "$1"?* ]] && folders+=("${word:2}")
  done
  for word in "${folders[@]}"; do
    for name in $2; do [[ -e $word/$name ]] && return; done
  done
  return 1
}

# Whether each library in otto_words is there with one of the suffixes in $1.
otto_libraries_seem_there() {
  local word names suffix
  for word in "${otto_words[@]}"; do
    case $word in
      # Parts of the C library, of which glibc keeps only empty archives.
      -lpthread | -ldl | -lrt | -lutil) ;;
      -l?*)
        names=''
        for suffix in $1; do names+=" lib${word:2}.$suffix"; done
        otto_seems_there -L "$names" "${otto_library_folders[@]}" || return
        ;;
    esac
  done
}

# A loop that has just tried the same command in vain is likely to be searching for one yes.
otto_watch_for_search() {
  otto_failing_command=''
  [[ ${otto_last_no-} == "${BASH_LINENO[-2]} $otto_command" ]] && otto_failing_command=$otto_command
  otto_last_no="${BASH_LINENO[-2]} $otto_command"
}

# otto_guess [BATCH-KIND ITEM]
otto_guess() {
  if [[ ${1-} == header ]]; then
    otto_seems_there -I "$2" "${otto_header_folders[@]}"
  elif [[ -z ${1-} && $otto_command == "$otto_failing_command" ]]; then
    return 1
  else
    [[ $otto_command != *"'-l"* ]] || otto_libraries_seem_there 'so dylib tbd a'
  fi
}
