# Reads the values, then the plan. Each line is a keyword, a space, and the rest:
#
#   set NAME VALUE       an output variable; "more LINE" adds a line to its value
#   fragment NAME PATH   a variable that stands for a file's content
#   cpp LINE             a line of confdefs.h
#   input PATH           a template of the next output
#   file STAGED OUTPUT   make the file STAGED, which the shell renames to OUTPUT; "header" likewise

# Removes the first word from the line that is being read, and gives it.
function take_word(    end, word) {
  end = index(rest, " ")
  word = substr(rest, 1, end - 1)
  rest = substr(rest, end + 1)
  return word
}

function fail(message) {
  print "config.status: " message | "cat >&2"
  close("cat >&2")
  exit 1
}

function warn(message) {
  print message > (staged ".warnings")
  warned = 1
}

function read_template(path,    line, result) {
  while ((result = (getline line < path)) > 0) template[++template_lines] = line
  if (result < 0) fail("cannot read " path)
  close(path)
  template_names = template_names (template_names == "" ? "" : " ") path
}

# For an output that gets a comment on top, after which a byte-order mark would be garbage.
function drop_byte_order_mark() {
  if (!template_lines) return
  if (index(template[1], "\377\376") == 1 || index(template[1], "\376\377") == 1) {
    fail(template_names " is in UTF-16; save it as UTF-8")
  }
  if (index(template[1], "\357\273\277") == 1) template[1] = substr(template[1], 4)
}

function make_output(kind) {
  staged = take_word()
  if (kind == "file") make_file(rest)
  else make_header(rest)
  if (warned) close(staged ".warnings")
  template_lines = staged_size = warned = 0
  template_names = ""
}

function emit(line) {
  print line > staged
  staged_size += length(line) + 1
}

# BusyBox's awk does not report a failed write, so the file is measured, in as few pieces as may be.
function close_staged(    piece, size) {
  close(staged)
  RS = "\001"
  while ((getline piece < staged) > 0) size += length(piece) + 1
  RS = "\n"
  close(staged)
  if (staged_size && size - 1 != staged_size) fail("cannot write " staged)
}

{
  rest = $0
  keyword = take_word()
  if (keyword == "set") {
    variable = take_word()
    value[variable] = rest
  } else if (keyword == "more") {
    value[variable] = value[variable] "\n" rest
  } else if (keyword == "fragment") {
    variable = take_word()
    fragment[variable] = rest
  } else if (keyword == "cpp") {
    read_confdefs_line(rest)
  } else if (keyword == "input") {
    read_template(rest)
  } else if (keyword != "") {
    make_output(keyword)
  }
}
