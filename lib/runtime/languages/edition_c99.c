#if !defined __STDC_VERSION__ || __STDC_VERSION__ < 199901L
#error "older than C99"
#endif
#define FIRST(...) ((int []) { __VA_ARGS__ })[0]
struct row { unsigned long long length; int cells[]; };
struct range { int low, high; };
static inline int width (const struct range *restrict r) { return r->high - r->low; }
int main (void) {
  struct range range = { .high = FIRST (3, 4), .low = 1 }; // a line comment
  _Bool empty = 1;
  for (int step = 0; step < width (&range); step++) empty = 0;
  const char *name = __func__;
  return empty || !name[0] || sizeof (struct row) < sizeof 1ULL;
}
