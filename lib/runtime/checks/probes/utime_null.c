#ifdef HAVE_UTIME_H
#include <utime.h>
#endif
/* The file system's clock need not be this machine's, so compare with the file's own time. */
int main (void) {
  const char *name = "conftest.time";
  struct stat made, touched;
  FILE *file = fopen (name, "w");
  int works = file && fclose (file) == 0 && stat (name, &made) == 0 && utime (name, 0) == 0
    && stat (name, &touched) == 0 && touched.st_mtime + 300 > made.st_mtime
    && made.st_mtime + 300 > touched.st_mtime;
  remove (name);
  return !works;
}
