# Reads GCC's -fcallgraph-info=su files. Prints the bytes of stack along the deepest call chain,
# then that chain. Fails on recursion, a frame of no fixed size, or a call that it cannot follow.

function fail(why) {
  print why
  failed = 1
  exit 1
}

# What a call through a pointer can reach, by the file that makes it.
function indirect_callees(file,    pattern, name, found) {
  if (file ~ /sequence\.ci$/)
    return ""  # The board's hooks are the caller's own code.
  if (file ~ /draw\.ci$/)
    pattern = "^bootlogo_paint_"
  else if (file ~ /runs\.ci$/)
    pattern = "next_.*_run$"
  else
    fail("a call through a pointer in " file)
  for (name in frame)
    if (name ~ pattern)
      found = found "\t" name
  if (found == "")
    fail("nothing matches " pattern)
  return found
}

function depth(name,    list, count, i, below, label) {
  if (name in deepest)
    return deepest[name]
  if (name in entered)
    fail("recursion through " name)
  entered[name]
  count = split(callees[name] (name in indirect ? indirect_callees(indirect[name]) : ""), list, "\t")
  for (i = 2; i <= count; i++) {
    if (depth(list[i]) > below) {
      below = deepest[list[i]]
      chain[name] = " > " chain[list[i]]
    }
  }
  label = name
  sub(/.*:/, "", label)
  chain[name] = label chain[name]
  return deepest[name] = (name in frame ? frame[name] : 0) + below
}

BEGIN { FS = "\"" }

/^node:/ && match($4, /[0-9]+ bytes \(.*\)/) {
  if ($4 !~ /\(static\)/)
    fail("a frame of no fixed size in " $2)
  frame[$2] = substr($4, RSTART) + 0
}

/^edge:/ {
  if ($4 == "__indirect_call")
    indirect[$2] = FILENAME
  else
    callees[$2] = callees[$2] "\t" $4
}

END {
  if (failed)
    exit 1
  for (name in frame)
    if (depth(name) >= most) {
      most = deepest[name]
      top = name
    }
  print most, chain[top]
}
