int main (void) {
  size_t (*volatile length) (const char *, size_t) = strnlen;
  size_t limit;
  for (limit = 0; limit < 12; limit++)
    if (length ("probing", limit) != (limit < 7 ? limit : 7)) return 1;
  return length ("probing", (size_t) -1) != 7;
}
