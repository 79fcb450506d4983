#include <sys/time.h>
#include <sys/resource.h>
#include <sys/wait.h>
/* No real account of a child has every bit set. */
int main (void) {
  struct rusage used, untouched;
  int status;
  memset (&used, 255, sizeof used);
  untouched = used;
  if (fork () == 0) _exit (0);
  return wait3 (&status, 0, &used) < 0 || used.ru_utime.tv_sec == untouched.ru_utime.tv_sec;
}
