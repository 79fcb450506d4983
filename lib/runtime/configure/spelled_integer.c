/* Spells CONFTEST_VALUE out as OTTOVALUE, a sign, twenty digits and END. */
#define CONFTEST_NEGATIVE (CONFTEST_VALUE < 1 && CONFTEST_VALUE != 0)
#define CONFTEST_SIZE \
  (CONFTEST_NEGATIVE ? 0UL - (unsigned long) CONFTEST_VALUE : (unsigned long) CONFTEST_VALUE)
#define CONFTEST_DIGIT(n) (char) ('0' + (n) % 10)
#define CONFTEST_FOUR(n) \
  CONFTEST_DIGIT ((n) / 1000), CONFTEST_DIGIT ((n) / 100), CONFTEST_DIGIT ((n) / 10), CONFTEST_DIGIT (n)
#define CONFTEST_EIGHT(n) CONFTEST_FOUR ((n) / 10000), CONFTEST_FOUR (n)
typedef char conftest_is_constant[CONFTEST_VALUE != 0 ? 1 : 2];
extern char conftest_spelled[];
char conftest_spelled[] = {
  'O', 'T', 'T', 'O', 'V', 'A', 'L', 'U', 'E', CONFTEST_NEGATIVE ? '-' : '+',
  CONFTEST_FOUR (CONFTEST_SIZE / 100000000 / 100000000),
  CONFTEST_EIGHT (CONFTEST_SIZE / 100000000), CONFTEST_EIGHT (CONFTEST_SIZE), 'E', 'N', 'D'
};
