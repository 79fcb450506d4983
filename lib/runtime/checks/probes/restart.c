#include <signal.h>
#include <time.h>
static void note (int number) {
  signal (number, note);
}
/* The child sends signals for a while, and then the byte that the parent is waiting to read. */
int main (void) {
  int ends[2], i;
  char byte;
  pid_t parent = getpid ();
  signal (SIGUSR1, note);
  if (pipe (ends)) return 1;
  if (fork () == 0) {
    clock_t start = clock ();
    for (i = 1; i <= 5; i++) {
      while (clock () - start < i * (CLOCKS_PER_SEC / 100)) continue;
      kill (parent, SIGUSR1);
    }
    _exit (write (ends[1], "", 1) != 1);
  }
  close (ends[1]);
  return read (ends[0], &byte, 1) != 1;
}
