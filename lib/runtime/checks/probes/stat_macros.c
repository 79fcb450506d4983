#include <sys/types.h>
#include <sys/stat.h>
#define NEVER(name, condition) typedef char name[(condition) ? -1 : 1]
#if defined S_ISDIR && defined S_IFREG
NEVER (file_as_folder, S_ISDIR (S_IFREG));
#endif
#if defined S_ISBLK && defined S_IFDIR && defined S_IFCHR
NEVER (other_as_disk, S_ISBLK (S_IFDIR) || S_ISBLK (S_IFCHR));
#endif
#if defined S_ISLNK && defined S_IFREG
NEVER (file_as_link, S_ISLNK (S_IFREG));
#endif
#if defined S_ISSOCK && defined S_IFREG
NEVER (file_as_socket, S_ISSOCK (S_IFREG));
#endif
int main (void) {
  return 0;
}
