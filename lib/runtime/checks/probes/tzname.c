#include <time.h>
#if !HAVE_DECL_TZNAME
extern char *tzname[2];
#endif
int main (void) {
  return tzname[0] == tzname[1];
}
