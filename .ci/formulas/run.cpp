// Reads lambda, x and y, and prints both results, in a type that converts from no integer.
#include <iostream>
#include <string>

#include "cubic.hpp"
#include "square.hpp"

using Wide = unsigned __int128;
const Wide P = (Wide(1) << 127) - 1;

struct Residue {
  Wide value;
};

Residue repeat(Residue base, Wide times, Residue result, Residue (*f)(Residue, Residue)) {
  for (; times > 0; times >>= 1, base = f(base, base)) {
    if (times & 1) result = f(result, base);
  }
  return result;
}

Residue operator+(Residue a, Residue b) { return {(a.value + b.value) % P}; }
Residue operator-(Residue a) { return {(P - a.value) % P}; }
Residue operator-(Residue a, Residue b) { return a + -b; }
Residue operator*(Residue a, Residue b) { return repeat(a, b.value, {0}, operator+); }

std::string text(Wide n) { return (n < 10 ? "" : text(n / 10)) + char('0' + n % 10); }

int main(int, char **words) {
  Residue v[7] = {};
  for (int i = 0; i < 7; i++) {
    for (char digit : std::string(words[i + 1])) v[i].value = 10 * v[i].value + (digit - '0');
  }
  auto integer = [](std::uint32_t n) { return Residue{n}; };
  auto inverse = [](Residue a) { return repeat(a, P - 2, {1}, operator*); };
  std::array<Residue, 3> x = {{v[1], v[2], v[3]}}, y = {{v[4], v[5], v[6]}};
  for (Residue z : cubic_multiply(x, y, cubic_constants(v[0], inverse, integer))) {
    std::cout << text(z.value) << "\n";
  }
  for (Residue z : square_square({{v[1], v[2]}}, square_constants<Residue>(integer))) {
    std::cout << text(z.value) << "\n";
  }
}
