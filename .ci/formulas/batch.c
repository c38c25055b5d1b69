// Prints the product of every pair, many times over, so that there are several blocks.
#include <stdio.h>

#include "bits.c"

enum { COUNT = 1100, BLOCKS = 3 };

int main(void) {
  static bits_limb x[COUNT], y[COUNT], z[COUNT];
  static uint64_t a[BLOCKS * bits_BLOCK_WORDS], b[BLOCKS * bits_y_BLOCK_WORDS], c[BLOCKS * bits_z_BLOCK_WORDS];
  for (int i = 0; i < COUNT; i++) x[i] = i % 29 % 4, y[i] = i % 31 % 8;
  bits_pack(x, COUNT, a);
  bits_y_pack(y, COUNT, b);
  bits_multiply_batch(a, b, c, BLOCKS);
  bits_unpack(c, COUNT, z);
  for (int i = 0; i < COUNT; i++) printf("%d\n", z[i]);
}
