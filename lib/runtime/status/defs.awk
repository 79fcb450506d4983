# Prints the symbols of confdefs.h as -D options, quoted for make and then for the shell.
function print_quoted(text,    count, position, character) {
  gsub(/\\\n/, "", text)
  count = length(text)
  for (position = 1; position <= count; position++) {
    character = substr(text, position, 1)
    if (index(" \t\"#$&'()*;<>?[\\]^`{|}~", character)) printf "%s", "\\"
    printf "%s", (character == "$" ? "$$" : character)
  }
}

{ read_confdefs_line($0) }

END {
  for (number = 1; number <= symbols; number++) {
    printf "%s", (number == 1 ? "-D" : " -D")
    print_quoted(symbol[number] symbol_parameters[number] "=" symbol_value[number])
  }
}
