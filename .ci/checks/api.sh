#!/usr/bin/env bash
# Fails if the libraries break the public API of the commit API_BASELINE, by default the release.
# It takes the jars that `mvn package` has left in this checkout.
set -euo pipefail
baseline=${API_BASELINE:-55ee8a3673f5463fb4520a0be5c0e82e0067d5b3}
modules=(algebra curves verification ccma testkit)
scratch=${CI_SCRATCH:-$(mktemp -d)}

# A shallow clone lacks the commit.
git cat-file -e "$baseline^{commit}" 2>/dev/null || git fetch -q --depth 1 origin "$baseline"
git archive --prefix=old/ "$baseline" | tar -x -C "$scratch"
mvn -B -q -N dependency:copy -DoutputDirectory="$scratch" -Dmdep.stripVersion \
  -Dartifact=com.github.siom79.japicmp:japicmp:0.25.0:jar:jar-with-dependencies

# others CHECKOUT: the jars of other projects that a built checkout uses.
others() {
  for module in cli testkit; do
    tr : '\n' <"$1/$module/target/classpath" && echo
  done | grep -v '/ccma[^/]*\.jar$' | grep . | sort -u | paste -sd :
}
# libraries CHECKOUT: its own.
libraries() {
  for module in "${modules[@]}"; do
    find "$1/$module/target" -maxdepth 1 -name 'ccma*.jar' ! -name '*-sources.jar' ! -name '*-javadoc.jar'
  done | paste -sd ';'
}

# Plain javac is several times quicker than Maven, which is needed only if a dependency has gone.
old=$scratch/old.jar
old_others=$(others .)
for module in "${modules[@]}"; do
  find "$scratch/old/$module/src/main/java" -name '*.java' | sed 's/.*/"&"/'
done >"$scratch/sources"
if javac -J-XX:TieredStopAtLevel=1 --release 17 -encoding UTF-8 -proc:none -nowarn -cp "$old_others" \
  -d "$scratch/classes" "@$scratch/sources" >/dev/null 2>&1; then
  jar -cf "$old" -C "$scratch/classes" .
else
  mvn -B -q -f "$scratch/old/pom.xml" -pl cli,testkit -am -Dmaven.test.skip package
  old=$(libraries "$scratch/old")
  old_others=$(others "$scratch/old")
fi

# Internal classes move, and the old ones are then missing on the new side.
java -XX:TieredStopAtLevel=1 -jar "$scratch"/japicmp-jar-with-dependencies.jar \
  --old "$old" --old-classpath "$old_others" --new "$(libraries .)" --new-classpath "$(others .)" \
  --exclude '*.internal;*.internal.*' --ignore-missing-classes \
  --only-incompatible \
  --error-on-binary-incompatibility --error-on-source-incompatibility
echo "the API of ${baseline:0:7} is kept"
