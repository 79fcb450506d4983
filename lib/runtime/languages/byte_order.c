/* In memory these words spell one text on a big-endian target, and another elsewhere. */
unsigned short conftest_words[] = { 0x6f54, 0x744f, 0x774f, 0x7244, 0 };
int main (int argc, char **argv) {
  return argv && ((unsigned char *) conftest_words)[argc - 1] == 0x6f ? 11 : 10;
}
