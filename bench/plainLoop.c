/* The plain way to count weights: a Gray code, a population count, an increment.
   Reads the rows of a binary matrix of WORDS * 64 columns, a line of 0s and 1s each. */
#include <stdint.h>
#include <stdio.h>

int main(void) {
  static uint64_t rows[64][WORDS], counts[64 * WORDS + 1] = {1};
  uint64_t word[WORDS] = {0};
  int k = 0;
  for (int c, j = 0; (c = getchar()) != EOF; j++) {
    if (c == '\n') k++, j = -1;
    else rows[k][j / 64] |= (uint64_t)(c == '1') << (j % 64);
  }
  for (uint64_t step = 1; step >> k == 0; step++) {
    const uint64_t *row = rows[__builtin_ctzll(step)];
    int weight = 0;
    for (int i = 0; i < WORDS; i++) weight += __builtin_popcountll(word[i] ^= row[i]);
    counts[weight]++;
  }
  for (int weight = 0; weight <= 64 * WORDS; weight++) printf("%s%llu", weight ? "," : "", (unsigned long long)counts[weight]);
}
