static int lies_above (char *outer) {
  char inner = 0;
  return &inner > outer;
}
int main (void) {
  char outer = 0;
  int (*volatile not_inlined) (char *) = lies_above;
  return !not_inlined (&outer);
}
