#include <fnmatch.h>
static const struct { const char *pattern, *name; int flags, matches; } cases[] = {
  { "*.c", "main.c", 0, 1 },
  { "*.c", "main.h", 0, 0 },
  { "src*.c", "src/main.c", 0, 1 },
  { "src*.c", "src/main.c", FNM_PATHNAME, 0 },
  { "s*/*n.[!h]", "src/main.c", FNM_PATHNAME, 1 },
  { "*rc", ".shrc", FNM_PERIOD, 0 },
  { "\\?", "?", 0, 1 },
  { "\\?", "\\x", FNM_NOESCAPE, 1 },
#ifdef WITH_GNU_FLAGS
  { "READ*", "readme", FNM_CASEFOLD, 1 },
  { "s*c", "src/main.c", FNM_FILE_NAME | FNM_LEADING_DIR, 1 },
  { "*", "src/lib/main.c", FNM_FILE_NAME | FNM_LEADING_DIR, 1 },
  { "+(ab|c)", "abcab", FNM_EXTMATCH, 1 },
#endif
  { 0, 0, 0, 0 }
};
int main (void) {
  int i;
  for (i = 0; cases[i].pattern; i++) {
    int result = fnmatch (cases[i].pattern, cases[i].name, cases[i].flags);
    if (result != (cases[i].matches ? 0 : FNM_NOMATCH)) return 1;
  }
  return 0;
}
