#include "config.h"

#include <stdio.h>
#ifdef HAVE_SYS_UTSNAME_H
#include <sys/utsname.h>
#endif

int main(void) {
  const char *system = "an unknown system";
#ifdef HAVE_UNAME
  struct utsname names;
  if (uname(&names) >= 0) system = names.sysname;
#endif
  printf("%s from %s on %s, with %d-bit pointers\n", GREETING, PACKAGE_STRING, system,
         8 * SIZEOF_VOID_P);
  return 0;
}
