#include <float.h>
typedef char not_narrower[LDBL_MANT_DIG < DBL_MANT_DIG || LDBL_MAX_EXP < DBL_MAX_EXP ? -1 : 1];
typedef char wider[LDBL_MANT_DIG + LDBL_MAX_EXP > DBL_MANT_DIG + DBL_MAX_EXP ? 1 : -1];
int main (void) {
  static const long double largest = LDBL_MAX;
  return largest < 0;
}
