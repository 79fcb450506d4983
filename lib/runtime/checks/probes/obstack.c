#include <obstack.h>
#define obstack_chunk_alloc malloc
#define obstack_chunk_free free
int main (void) {
  struct obstack pile;
  obstack_init (&pile);
  obstack_free (&pile, 0);
  return 0;
}
