"""Compares every export with the schoolbook product of big integers."""
import random
import subprocess
from fractions import Fraction

from cubic import cubic_constants, cubic_multiply
from square import square_constants, square_square

P = 2**127 - 1


def modulo(x, y, beta):
    z = [0] * len(x)
    for i, a in enumerate(x):
        for j, b in enumerate(y):
            z[(i + j) % len(x)] += a * b * (beta if i + j >= len(x) else 1)
    return z


def run(*command):
    return [int(word) for word in subprocess.check_output([str(part) for part in command]).split()]


def carryless(x, y):
    return (x & 1) * y ^ (x & 2) * y


random.seed(1)
for _ in range(10):
    v = [random.randrange(P) for _ in range(7)]
    product, square = modulo(v[1:4], v[4:], v[0] ** 2), modulo(v[1:3], v[1:3], 3**78)
    assert cubic_multiply(v[1:4], v[4:], cubic_constants(v[0], lambda a: Fraction(1, a))) == product
    assert [z % P for z in square_square(v[1:3], square_constants())] == [z % P for z in square]
    for program in "./rust", "./cpp":
        assert run(program, *v) == [z % P for z in product + square], program

assert run("./batch") == [carryless(i % 29 % 4, i % 31 % 8) for i in range(1100)]
assert run("vvp", "bench") == [carryless(i % 4, i // 4) for i in range(32)]
