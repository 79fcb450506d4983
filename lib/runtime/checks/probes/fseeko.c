#include <sys/types.h>
#include <stdio.h>
int main (void) {
  int (*volatile seek) (FILE *, off_t, int) = fseeko;
  return seek (stdin, 0, SEEK_END);
}
