int main (void) {
  int (*volatile compare) (const void *, const void *, size_t) = memcmp;
  char low[48], high[48];
  int start, at;
  for (start = 0; start < 8; start++)
    for (at = 0; at < 32; at++) {
      memset (low, 1, sizeof low);
      memset (high, 1, sizeof high);
      memset (high + start + at, 200, 1);
      if (compare (low, high + start, 32) >= 0 || compare (high + start, low, 32) <= 0) return 1;
    }
  return 0;
}
