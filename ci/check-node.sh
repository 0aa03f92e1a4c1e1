#!/usr/bin/env bash
# Holds another major version of Node to the golden files: `ci/check-node.sh 24 [what harness check takes]`.
# The npm package `node` supplies it, in a temporary folder. Needs `npm run build`.
set -euo pipefail
cd "$(dirname "$0")/.."

if [[ ! ${1:-} =~ ^[1-9][0-9]*$ ]]; then
  echo "Name a major version of Node, as in: ci/check-node.sh 24" >&2
  exit 2
fi
major=$1
shift
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

npm install --prefix "$scratch" --no-audit --no-fund --prefer-offline --loglevel=error "node@$major" >&2
folder=$scratch/node_modules/node/bin
if [ ! -x "$folder/node" ]; then
  echo "The package node@$major left no executable. Its install script fetches that, so npm must allow it to run." >&2
  exit 2
fi

cp ci/node-witness.cjs "$scratch"
PATH=$folder:$PATH NODE_OPTIONS="--require \"$scratch/node-witness.cjs\"" node dist/harness/cli.js check "$@"

# Every scenario runs on a thread, so a log with none has not seen the work.
if ! grep --quiet '^thread ' "$scratch/witnessed"; then
  echo "FAIL no thread said which Node it ran on." >&2
  exit 1
fi
if grep --invert-match " v$major\." "$scratch/witnessed" >&2; then
  echo "FAIL those did not run on Node $major." >&2
  exit 1
fi
echo "The golden files hold on Node $("$folder/node" --version)."
