# shellcheck shell=bash
# Assertions. Each ends the case if it does not hold.

same() {
  [[ $1 == "$2" ]] || die "got '$1', not '$2'"
}

holds() {
  [[ $1 == *"$2"* ]] || die "no '$2' in: $1"
}

# refused STATUS CAUSE COMMAND...: it exits so, with one line of error, which holds CAUSE.
refused() {
  local status=0 error
  error=$("${@:3}" 2>&1 >/dev/null) || status=$?
  error=$(sed '/^make.*\*\*\*/d' <<<"$error")
  holds "$error" "$2"
  same "$status, $(wc -l <<<"$error") line" "$1, 1 line"
}
