int main (void) {
  char *volatile room = (char *) alloca (16);
  return room == 0;
}
