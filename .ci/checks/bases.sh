#!/usr/bin/env bash
# Test case 2 of GCM, out of multiply, the kernel and the exported C and Verilog in the reflected basis.
set -euo pipefail
source .ci/need.sh
need gcc gcc libc6-dev
need iverilog iverilog
ccma=$PWD/bin/ccma
cd "$CI_SCRATCH"
x=66e94bd4ef8a2c3b884cfa59ca342b2e
y=0388dace60b6a392f328c2b971b2fe78
z=5e2ec746917062882c85b0685353deb7

"$ccma" build --q 2 --extension 't^128 + t^7 + t^2 + t + 1' --basis reflected --minimize gates --time 0.001 \
  -o ghash.json >summary
[ "$("$ccma" multiply ghash.json 0x$x 0x$y --format hex)" = 0x$z ]
# A long batch goes through the kernel.
[ "$(printf "0x$x, 0x$y\n%.0s" {1..1100} | "$ccma" multiply ghash.json --batch - | uniq)" = 0x$z ]

"$ccma" export ghash.json --format c --name ghash -o ghash.c
cat >>ghash.c <<END
#include <stdio.h>

int main(void) {
  const uint64_t a[] = {0x${x:16}, 0x${x:0:16}}, b[] = {0x${y:16}, 0x${y:0:16}};
  uint32_t x[128], y[128];
  unsigned long long c[] = {0, 0};
  for (int i = 0; i < 128; i++) x[i] = a[i / 64] >> i % 64 & 1, y[i] = b[i / 64] >> i % 64 & 1;
  ghash_multiply(x, y, x);
  for (int i = 0; i < 128; i++) c[i / 64] |= (uint64_t) x[i] << i % 64;
  printf("%016llx%016llx\n", c[1], c[0]);
}
END
gcc -std=c99 -Wall -Werror ghash.c -o ghash
[ "$(./ghash)" = $z ]

"$ccma" export ghash.json --format verilog --name ghash -o ghash.v
cat >>ghash.v <<END
module bench;
  wire [127:0] z;
  ghash_multiply m(128'h$x, 128'h$y, z);
  initial #1 \$display("%h", z);
endmodule
END
iverilog -g2001 ghash.v -o ghash.vvp
[ "$(vvp ghash.vvp)" = $z ]
