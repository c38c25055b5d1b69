#!/usr/bin/env bash
# Runs the timed searches of docs/tasks/optimization.md, about 8 minutes in all, and prints their counts.
set -euo pipefail
cd "$(dirname "$0")/.."

run() {
  echo "ccma $*"
  bin/ccma "$@" 2>/dev/null | grep -E '^(rank|mu_s|additions|proved)' | sed 's/ (.*//; s/  */ /g' | paste -sd';'
}

for criterion in mu_s0 mu_s1 mu_s; do
  run search --q 4 --n 4 --minimize $criterion --time 30
done
for n in {2..16}; do
  run search --q 2 --n "$n" --basis polynomial --minimize mu_s0 --time 30
done
for field in "2 5" "3 4" "3 5"; do
  run search --q "${field% *}" --n "${field#* }" --basis polynomial --minimize additions --time 30
done
