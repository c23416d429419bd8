#!/usr/bin/env bash
# Finds the pages when the test runs, so that a new one needs no entry anywhere.
set -euo pipefail
cd "$(dirname "$0")/../.."
exec tests/docs/samples.py ./*.md docs/*.md
