#!/usr/bin/env bash
# Holds `mosart repeat --slurm` to the bytes of a local run and of shards, with one task cancelled as it runs.
# ci/slurm.sh starts the Slurm that it needs.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
: "${SLURM_CONF:?Run this through ci/slurm.sh.}"
scratch=$(mktemp -d)
finish() {
  local status=$?
  if [ "$status" != 0 ]; then find "$scratch" -name '*.log' -path '*/slurm/*' -exec tail -v -n 10 {} + >&2; fi
  rm -rf "$scratch"
}
trap finish EXIT
cd "$scratch"

fail() { echo "FAIL $1" >&2 && exit 1; }
# A busy machine can be given longer.
in_time() {
  local end=$((SECONDS + ${MOSART_WAIT_SECONDS:-90}))
  until "$@"; do
    ((SECONDS < end)) || fail "$* did not come true: $(squeue)"
    sleep 0.2
  done
}
queue_is_empty() { local jobs && jobs=$(squeue --noheader) && [ -z "$jobs" ]; }

# Every path holds what a shell, or Slurm in the name of a log, would take for something else.
odd="it's \$(touch injected) \`touch injected\` 100%j å"
job="job $odd" on_slurm="on slurm $odd"
mkdir -- "$job"
cat >"$job/parameters.con" <<CON
base_year                   2015
sim_end                     2030
sample_size                 0.001
life_courses                0
random_seed_change_year     2016
draw_cumulative_mortality   1
no_of_repeated_simulations  4
CON
# Holds task 3 in the middle of its run until it is cancelled. It adds nothing to the model.
cat >"hold $odd.mjs" <<'MODULE'
import { existsSync, writeFileSync } from "node:fs";
export default () => {
  if (process.env.SLURM_ARRAY_TASK_ID === "3" && !existsSync("held")) {
    writeFileSync("held", "");
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 600_000);
  }
  return { after: "demography" };
};
MODULE
repeat() {
  node "$checkout/dist/bin/mosart.js" repeat "$job" --set "extensions=hold $odd.mjs" \
    --vary 'emigrant_mortality_ratio=1.{replicate}' "$@"
}

echo "Through Slurm, cancelling task 3"
array=$(repeat --out "$on_slurm" --slurm --sbatch=--time=5 | sed -n 's/^Submitted job \([0-9]*\): replicates 1-4$/\1/p')
[ -n "$array" ] || fail "no array of four tasks was submitted"
in_time test -e held
scancel "${array}_3"
in_time queue_is_empty
[ ! -e "$on_slurm/merged" ] || fail "three replicates of four were merged"
grep -q 'missing or have failed: 3\.' "$on_slurm"/slurm/merge-*.log || fail "the merge did not name replicate 3"

echo "Again, for what is missing"
finished() { cat "$on_slurm"/{history,replicates/000{1,2,4}}/run.json; }
before=$(finished)
submitted=$(repeat --out "$on_slurm" --slurm)
grep -q ': replicates 3$' <<<"$submitted" || fail "more than replicate 3 was submitted: $submitted"
in_time queue_is_empty
[ "$before" = "$(finished)" ] || fail "what was finished was simulated again"

echo "Locally, and in shards"
repeat --out local >/dev/null 2>&1
for shard in 2/2 1/2; do repeat --out shards --shard "$shard" >/dev/null 2>&1; done
repeat --out shards --merge >/dev/null 2>&1

[ -s local/merged/tables/person_lifetimes.csv ] || fail "the local run merged nothing"
diff --recursive local/merged "$on_slurm/merged" >/dev/null || fail "Slurm gave other bytes than the local run"
diff --recursive local/merged shards/merged >/dev/null || fail "the shards gave other bytes than the local run"
[ -z "$(find . -name injected)" ] || fail "a path was run as a command"
echo "Merged results are the same bytes locally, in shards and through Slurm."
