#include <sys/types.h>
typedef char conftest_wide[sizeof (off_t) >= 8 ? 1 : -1];
