// The export c beside schoolbook products by hand, with one reduction for each sum of products.
// Compile with -include for the exports that are named babybear and qm31.
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "timing.h"

#define BABYBEAR 2013265921u
#define M31 2147483647u

typedef uint64_t u64;

static inline void babybear_by_hand(const uint32_t *x, const uint32_t *y, uint32_t *z) {
  u64 a = x[0], b = x[1], c = x[2], d = x[3], y0 = y[0], y1 = y[1], y2 = y[2], y3 = y[3];
  u64 w1 = 11 * y1 % BABYBEAR, w2 = 11 * y2 % BABYBEAR, w3 = 11 * y3 % BABYBEAR;
  z[0] = (a * y0 + b * w3 + c * w2 + d * w1) % BABYBEAR;
  z[1] = (a * y1 + b * y0 + c * w3 + d * w2) % BABYBEAR;
  z[2] = (a * y2 + b * y1 + c * y0 + d * w3) % BABYBEAR;
  z[3] = (a * y3 + b * y2 + c * y1 + d * y0) % BABYBEAR;
}

static inline u64 remainder_of(u64 a) { return a % M31; }

// 2^31 is 1, so the halves of a number can be added.
static inline u64 folded(u64 a) {
  a = (a >> 31) + (a & M31);
  a = (a >> 31) + (a & M31);
  return a >= M31 ? a - M31 : a;
}

// (r + s i) is (2 + i)(y2 + y3 i).
#define QM31_BY_HAND(name, reduce)                                                         \
  static inline void name(const uint32_t *x, const uint32_t *y, uint32_t *z) {             \
    u64 a = x[0], b = x[1], c = x[2], d = x[3], y0 = y[0], y1 = y[1], y2 = y[2], y3 = y[3]; \
    u64 r = reduce(2 * y2 + M31 - y3), s = reduce(y2 + 2 * y3), nb = M31 - b, nd = M31 - d; \
    z[0] = reduce(a * y0 + nb * y1 + c * r + nd * s);                                      \
    z[1] = reduce(a * y1 + b * y0 + c * s + d * r);                                        \
    z[2] = reduce(a * y2 + nb * y3 + c * y0 + nd * y1);                                    \
    z[3] = reduce(a * y3 + b * y2 + c * y1 + d * y0);                                      \
  }

QM31_BY_HAND(qm31_by_hand_dividing, remainder_of)
QM31_BY_HAND(qm31_by_hand_folding, folded)

static uint32_t x[SIZE][4], y[SIZE][4], z[SIZE][4], expected[SIZE][4];

static void draw(uint32_t p) {
  for (int i = 0; i < SIZE; i++) {
    for (int j = 0; j < 4; j++) {
      x[i][j] = i == 0 ? p - 1 : rand() % p;
      y[i][j] = i == 0 ? p - 1 : rand() % p;
    }
  }
}

// Every way is timed alike: inlined into the loop, and through a pointer that hides the function.
#define TIME(multiply, out)                                                              \
  do {                                                                                   \
    void (*volatile hidden)(const uint32_t *, const uint32_t *, uint32_t *) = multiply;  \
    REPORT("inlined:" #multiply, for (int i = 0; i < SIZE; i++) multiply(x[i], y[i], out[i])); \
    REPORT("called:" #multiply, for (int i = 0; i < SIZE; i++) hidden(x[i], y[i], out[i]));    \
  } while (0)

// Fails if two ways disagree.
__attribute__((flatten)) int main(void) {
  draw(BABYBEAR);
  TIME(babybear_by_hand, expected);
  TIME(babybear_multiply, z);
  int wrong = memcmp(z, expected, sizeof z) != 0;
  draw(M31);
  TIME(qm31_by_hand_dividing, expected);
  TIME(qm31_by_hand_folding, z);
  wrong |= memcmp(z, expected, sizeof z) != 0;
  TIME(qm31_multiply, z);
  return wrong | (memcmp(z, expected, sizeof z) != 0);
}
