#!/usr/bin/env bash
# Builds both example projects outside the checkout, against the installed artifacts, and runs them.
set -euo pipefail
cp -r examples/library examples/curve-plugin "$CI_SCRATCH"
for project in library curve-plugin; do
  mvn -B -q -f "$CI_SCRATCH/$project/pom.xml" package
done

target=$CI_SCRATCH/library/target
product=$(java -cp "$target/classes:$target/dependency/*" example.library.Aes 2>&1)
echo "$product"
[ "$product" = "rank 24: t^7 + t^6 + 1" ]

plugin=$CI_SCRATCH/curve-plugin/target/curve-plugin-1.0.jar
CLASSPATH=$plugin bin/ccma families | grep '^geer-vlugt '
bin/ccma curve --q 8 --curve geer-vlugt --degree 1 --plugin "$plugin" --json | grep '"genus": 2'

# The planner must choose the plug-in's curve by itself.
bin/ccma build --q 128 --n 90 --minimize none --plugin "$plugin" -o "$CI_SCRATCH/plugin.json"
grep '"curve".*x^17 + x^9' "$CI_SCRATCH/plugin.json"
bin/ccma verify "$CI_SCRATCH/plugin.json"
