#!/usr/bin/env bash
# Installs the package outside the checkout, as a user would, and runs the reference scenario there.
# The tarball holds the working tree, and the git URL the last commit.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

check_install() {
  local name=$1 source=$2
  echo "Installing from $name"
  mkdir "$scratch/$name"
  cd "$scratch/$name"
  cp "$checkout/ci/package/consumer.ts" .
  echo '{ "private": true, "type": "module" }' >package.json
  npm install --no-audit --no-fund --prefer-offline "$source"

  node_modules/.bin/harness --help >/dev/null
  node_modules/.bin/mosart run --set no_of_threads=0
  "$checkout/node_modules/.bin/tsc" --strict --target es2023 --module nodenext \
    --typeRoots "$checkout/node_modules/@types" --types node consumer.ts
  node consumer.js library-results

  node "$checkout/ci/package/check-results.js" results/reference
  diff --recursive --brief results/reference/tables library-results/tables
  grep --quiet "@observablehq/plot" results/reference/report.html
  cmp results/reference/report.html library-results/report.html

  node_modules/.bin/mosart new "$scratch/$name-nurses" --from node_modules/mosart-ts/fixtures/examples/nurses
  node_modules/.bin/mosart run "$scratch/$name-nurses" --set sim_end=2002 --set no_of_threads=2
  test -s "$scratch/$name-nurses/results/tables/nurses.csv"
  cp "$scratch/$name-nurses/input/nurses.mjs" .
  "$checkout/node_modules/.bin/tsc" --strict --target es2023 --module nodenext --allowJs --noEmit \
    --typeRoots "$checkout/node_modules/@types" --types node nurses.mjs
}

cd "$checkout"
npm pack --silent --pack-destination "$scratch" >/dev/null
git_url=git+$(node --print 'url.pathToFileURL(process.cwd()).href')#$(git rev-parse HEAD)

check_install tarball "$scratch"/mosart-ts-*.tgz
check_install git "$git_url"
echo "The package works from a tarball and from git."
