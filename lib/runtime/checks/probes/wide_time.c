#include <time.h>
typedef char lasts[sizeof (time_t) > 4 || (time_t) -1 > 0 ? 1 : -1];
int main (void) {
  return 0;
}
