#!/usr/bin/env bash
# Installs what is missing, builds Alcove and opens it. Arguments go to the IDE.
set -euo pipefail
source "$(dirname "$0")/common.sh"
install_dependencies
build alcove alcove-cli
exec "$root/build/bin/alcove" "$@"
