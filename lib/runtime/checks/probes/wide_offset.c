#include <sys/types.h>
typedef char wide[sizeof (off_t) >= 8 ? 1 : -1];
int main (void) {
  return 0;
}
