#include <stdbool.h>
#if !true || false
#error the preprocessor must know true and false
#endif
typedef char not_a_small_integer[(bool) 256 == true && (bool) 0 == false ? 1 : -1];
int main (void) {
  struct { bool flag : 1; } bits = { true };
  return !bits.flag;
}
