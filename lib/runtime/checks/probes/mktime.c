#include <time.h>
#ifndef environ
extern char **environ;
#endif
static char zones[][32] = { "TZ=UTC0", "TZ=IST-5:30", "TZ=CET-1CEST,M3.5.0,M10.5.0/3" };
static int comes_back (time_t moment) {
  struct tm *parts = localtime (&moment);
  return !parts || mktime (parts) == moment;
}
int main (void) {
  static char *variables[2];
  static struct tm skipped;
  int zone;
  long step;
#ifdef HAVE_ALARM
  alarm (30);
#endif
  environ = variables;
  for (zone = 0; zone < 3; zone++) {
    variables[0] = zones[zone];
    /* mktime reads TZ anew, and is declared where tzset may not be. */
    mktime (&skipped);
    for (step = -500; step <= 500; step++)
      if (!comes_back ((time_t) (step * 4294967))) return 1;
  }
  /* Half past two on 25 March 2001 never came in the last zone, but must still give a time. */
  memset (&skipped, 0, sizeof skipped);
  skipped.tm_year = 101;
  skipped.tm_mon = 2;
  skipped.tm_mday = 25;
  skipped.tm_hour = 2;
  skipped.tm_min = 30;
  skipped.tm_isdst = -1;
  return mktime (&skipped) == (time_t) -1;
}
