# Turns one --help text into man page sections. With command="NAME SUB" they make one section.

function escaped(text,    count, pieces, at) {
  count = split(text, pieces, "\\")
  text = pieces[1]
  for (at = 2; at <= count; at++)
    text = text "\\e" pieces[at]
  gsub(/-/, "\\-", text)
  gsub(/'/, "\\(aq", text)
  return "\\&" text
}

function print_opening() {
  print command ? ".SH \"" toupper(command) "\"" : ".SH SYNOPSIS"
  print ".B " escaped(usage)
  print command ? ".PP" : ".SH DESCRIPTION"
  printf "%s", about
}

function print_entry(line,    gap, term) {
  gap = index(line, "  ")
  term = gap ? substr(line, 1, gap - 1) : line
  line = gap ? substr(line, gap) : ""
  sub(/^ +/, "", line)
  gsub(/,-/, ", -", term)
  is_required = sub(/ REQUIRED$/, "", term) && term ~ /^-/
  print ".TP\n.B " escaped(term)
  if (is_required)
    print "Required."
  if (line != "")
    print escaped(line)
}

/^$/ { next }

/^Usage: / {
  usage = substr($0, 8)
  next
}

/^[A-Z][a-z]+:$/ {
  if (heading == "")
    print_opening()
  if (heading == "Examples")
    print ".EE"
  heading = substr($0, 1, length($0) - 1)
  title = heading == "Positionals" ? "Arguments" : heading == "Subcommands" ? "Commands" : heading
  print command ? ".SS " title : ".SH " toupper(title)
  if (heading == "Examples")
    print ".EX"
  next
}

heading == "" {
  about = about escaped($0) "\n"
  next
}

heading == "Examples" {
  print escaped(substr($0, 3))
  next
}

/^  [^ ]/ {
  print_entry(substr($0, 3))
  next
}

{
  sub(/^ +/, "")
  print escaped($0)
}

END {
  if (heading == "Examples")
    print ".EE"
}
