#ifdef HAVE_SYS_SELECT_H
#include <sys/select.h>
#endif
#ifdef HAVE_SYS_SOCKET_H
#include <sys/socket.h>
#endif
int main (void) {
  int (*volatile declared) (COUNT, SET, SET, SET, TIME) = select;
  return declared == 0;
}
#ifndef __cplusplus
int (select) (COUNT, SET, SET, SET, TIME);
#endif
