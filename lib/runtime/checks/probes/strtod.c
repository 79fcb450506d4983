/* It must stop at the right place: after a sign and digits, and not beyond the end of the text. */
int main (void) {
  const char *number = "\t+2.5e1x", *word = "NaN";
  char *end;
  double value = strtod (number, &end);
  if (value < 25 || value > 25 || end != number + 7) return 1;
  value = strtod (word, &end);
  return end > word + 3;
}
