# Prints less, equal or greater as the first argument is to the second, like glibc's strverscmp.

function leading_digits(text) {
  match(text, /^[0-9]*/)
  return substr(text, 1, RLENGTH)
}

function order(left, right,    at, start, shared, left_run, right_run) {
  if (left "" == right "") return 0
  for (at = 1; substr(left, at, 1) == substr(right, at, 1); at++) continue
  for (start = at; start > 1 && substr(left, start - 1, 1) ~ /[0-9]/; start--) continue
  shared = substr(left, start, at - start)
  left_run = leading_digits(substr(left, start))
  right_run = leading_digits(substr(right, start))
  # Of two whole numbers, the longer is greater.
  if (left_run ~ /^[1-9]/ && right_run ~ /^[1-9]/ && length(left_run) != length(right_run))
    return length(left_run) - length(right_run)
  # Digits after leading zeros are a fraction, which is less than the zeros alone.
  if (shared ~ /^0+$/ && (left_run "" == shared) != (right_run "" == shared))
    return left_run "" == shared ? 1 : -1
  return substr(left, at, 1) < substr(right, at, 1) ? -1 : 1
}

BEGIN {
  result = order(ARGV[1], ARGV[2])
  print (result < 0 ? "less" : result > 0 ? "greater" : "equal")
}
