#include <wchar.h>
int main (void) {
  return !sizeof (mbstate_t);
}
