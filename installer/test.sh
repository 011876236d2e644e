#!/usr/bin/env bash
# Installs what is missing, builds everything and runs the tests, which need no display. Arguments go to ctest.
set -euo pipefail
source "$(dirname "$0")/common.sh"
install_dependencies
build
exec ctest --test-dir "$root/build" --output-on-failure --no-tests=error --parallel "$(nproc)" "$@"
