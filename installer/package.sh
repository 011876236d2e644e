#!/usr/bin/env bash
# Installs what is missing, builds Alcove and makes its Debian packages in build/. Arguments go to cpack.
set -euo pipefail
source "$(dirname "$0")/common.sh"
install_dependencies
install_packages dpkg-dev file
build alcove alcove-cli
cd "$root/build"
exec cpack "$@"
