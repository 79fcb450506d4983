int main (void) {
  const char *name = "conftest.owned";
  struct stat was, is;
  FILE *file = fopen (name, "w");
  int works = file && fclose (file) == 0 && stat (name, &was) == 0
    && chown (name, (uid_t) -1, (gid_t) -1) == 0 && stat (name, &is) == 0
    && was.st_uid == is.st_uid && was.st_gid == is.st_gid;
  remove (name);
  return !works;
}
