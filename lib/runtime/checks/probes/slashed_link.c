/* A link to a plain file, followed by a slash, names nothing. */
int main (void) {
  struct stat status;
  int works;
  unlink ("conftest.link");
  works = symlink ("confdefs.h", "conftest.link") == 0 && lstat ("conftest.link", &status) == 0
    && lstat ("conftest.link/", &status) != 0;
  unlink ("conftest.link");
  return !works;
}
