#include <sys/wait.h>
#ifdef HAVE_VFORK_H
#include <vfork.h>
#endif
/* The child must have descriptors of its own. */
int main (void) {
  int status = 0, ends[2];
  pid_t child;
  if (pipe (ends)) return 1;
  child = START ();
  if (child == 0) {
    close (ends[1]);
    _exit (7);
  }
  if (child < 0 || waitpid (child, &status, 0) != child) return 1;
  return !WIFEXITED (status) || WEXITSTATUS (status) != 7 || write (ends[1], "", 1) != 1;
}
