#include <fcntl.h>
#include <sys/mman.h>
#define SIZE 65536
/* A private view, laid over an earlier one, shows the file and keeps changes from it. */
int main (void) {
  static char content[SIZE];
  char *view, first = 0;
  int i, file = open ("conftest.map", O_RDWR | O_CREAT | O_TRUNC, 0600);
  unlink ("conftest.map");
  for (i = 0; i < SIZE; i++) content[i] = (char) (i % 101 + 1);
  if (file < 0 || write (file, content, SIZE) != SIZE) return 1;
  view = (char *) mmap (0, SIZE, PROT_READ | PROT_WRITE, MAP_PRIVATE, file, 0);
  if (view == (char *) MAP_FAILED) return 2;
  memset (view, 0, SIZE);
  if (mmap (view, SIZE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_FIXED, file, 0) != view) return 3;
  if (memcmp (view, content, SIZE)) return 4;
  view[0] = 0;
  return lseek (file, 0, SEEK_SET) || read (file, &first, 1) != 1 || first != content[0];
}
