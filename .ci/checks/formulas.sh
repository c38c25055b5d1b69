#!/usr/bin/env bash
# The exports of formulas are compiled and run, and compared with Python's plain big integers.
set -euo pipefail
source .ci/need.sh
need rustc rustc
need g++ g++
need python3 python3
need iverilog iverilog
need pdflatex texlive-latex-base
ccma=$PWD/bin/ccma
cp .ci/formulas/* "$CI_SCRATCH"
cd "$CI_SCRATCH"

for name in cubic square; do
  for format in rust:rs cpp:hpp python:py; do
    "$ccma" export $name.toml --format "${format%:*}" --name $name -o "$name.${format#*:}"
  done
done
"$ccma" export bits.toml --format c-batch --name bits -o bits.c
"$ccma" export bits.toml --format verilog --name bits -o bits.v
"$ccma" export cubic.toml --format latex -o cubic.tex

pdflatex -interaction=nonstopmode -halt-on-error cubic.tex >cubic.out || { tail -n 20 cubic.out; exit 1; }
rustc --edition 2021 -D warnings run.rs -o rust
g++ -std=c++14 -Wall -Wextra -Werror run.cpp -o cpp
gcc -std=c99 -Wall -Wextra -Werror batch.c -o batch
iverilog -g2001 bench.v bits.v -o bench
python3 compare.py
