typedef char wide[(INTEGER) 1 << 62 >> 61 == 2 ? 1 : -1];
/* Shifts and division of this width may need a library. */
int main (void) {
  volatile INTEGER large = 4000000000000000000LL, small = 7;
  return (large / small >> small) + large % small == 0;
}
