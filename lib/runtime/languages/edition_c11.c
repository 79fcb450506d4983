#if !defined __STDC_VERSION__ || __STDC_VERSION__ < 201112L
#error "older than C11"
#endif
struct shape {
  union { struct { int width, height; }; long long radius; };
  _Alignas (8) char tag;
};
_Static_assert (_Alignof (struct shape) >= 8, "alignment is honoured");
typedef struct shape shape;
typedef struct shape shape;
_Noreturn void conftest_stop (void);
static inline int area (const shape *restrict s) { return s->width * s->height; }
int main (void) {
  _Bool labelled = sizeof u8"box" == 4;
  for (int side = 1; side < 3; side++)
    if (area (&(shape) { .width = side, .height = 2 }) == 0) conftest_stop ();
  return !labelled;
}
