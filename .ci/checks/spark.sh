#!/usr/bin/env bash
# One search gives the same bytes on threads, on local[2] with Kryo, on a cluster that loses a worker,
# and after kill -9 with a checkpoint.
set -euo pipefail
# shellcheck source=.ci/need.sh
source .ci/need.sh
need curl curl
trap 'spark/cluster stop' EXIT
mvn -B -q -Pspark,lint -pl spark clean package
search=(bin/ccma search --q 4 --n 4 --minimize mu_s --effort 7)

await_rounds() {
  for _ in $(seq 1200); do
    grep -qs "\"rounds\": [$2-9]" "$1" && return
    sleep 0.1
  done
  echo "no round ended" >&2
  return 1
}

"${search[@]}" -o "$CI_SCRATCH/threads.json" >/dev/null

"${search[@]}" --threads 1 --checkpoint "$CI_SCRATCH/killed" -o "$CI_SCRATCH/resumed.json" >/dev/null &
await_rounds "$CI_SCRATCH/killed" 2
kill -KILL $!
wait $! 2>/dev/null || true
[ ! -e "$CI_SCRATCH/resumed.json" ]
"${search[@]}" --checkpoint "$CI_SCRATCH/killed" -o "$CI_SCRATCH/resumed.json" >/dev/null

CCMA_JAVA_OPTS=-Dspark.serializer=org.apache.spark.serializer.KryoSerializer \
  "${search[@]}" --spark 'local[2]' -o "$CI_SCRATCH/local.json" >/dev/null

front=(bin/ccma front --q 2 --n 2 --effort 2)
cmp <("${front[@]}") <("${front[@]}" --spark 'local[2]')

master=$(CCMA_SPARK_PORT=17077 spark/cluster start)
"${search[@]}" --spark "$master" --checkpoint "$CI_SCRATCH/rounds" -o "$CI_SCRATCH/cluster.json" >/dev/null &
await_rounds "$CI_SCRATCH/rounds" 2
spark/cluster kill-worker
[ ! -e "$CI_SCRATCH/cluster.json" ]
wait $!

for run in resumed local cluster; do
  cmp "$CI_SCRATCH/threads.json" "$CI_SCRATCH/$run.json"
done
echo "the same bytes on threads, after kill -9, on local[2] with Kryo and on a cluster that lost a worker"
