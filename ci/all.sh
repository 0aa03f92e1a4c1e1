#!/usr/bin/env bash
# Every check, quickest first. Needs `npm ci`.
set -euo pipefail
cd "$(dirname "$0")/.."

# Makes a suite that lacks its reference material fail, where it would otherwise be skipped.
export CI=true

npm run lint
npm run typecheck
npm test
npm run harness -- check
bash ci/check-node.sh 24
npm run harness -- reestimate --brief
npm run test:slow
bash ci/slurm.sh
bash ci/check-package.sh
npm run harness -- faults
