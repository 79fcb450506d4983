int main (void) {
  int (*volatile declared) (int, gid_t *) = getgroups;
  return declared (0, 0) < 0;
}
/* C only warns of the wrong pointer above, but refuses a second declaration that differs. */
#ifndef __cplusplus
int (getgroups) (int, gid_t *);
#endif
