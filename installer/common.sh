# Sourced by run.sh, test.sh and .ci/run: installs what is missing, and builds.
# shellcheck shell=bash
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# install_packages NAME...
install_packages() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so nothing is installed. installer/packages.txt lists what Alcove needs." >&2
        return
    fi
    local package missing=() sudo=()
    for package; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    ((EUID == 0)) || sudo=(sudo)
    echo "Installing ${missing[*]}"
    "${sudo[@]}" apt-get update -qq
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

install_dependencies() {
    local packages
    mapfile -t packages < <(grep -vE '^(#|$)' "$root/installer/packages.txt")
    install_packages "${packages[@]}"
}

# build [TARGET...]: a build folder that exists keeps its settings.
build() {
    if [[ ! -f $root/build/CMakeCache.txt ]] || [[ ! -f $root/build/build.ninja && ! -f $root/build/Makefile ]]; then
        cmake -S "$root" -B "$root/build" -G Ninja -DALCOVE_UNITY=ON -DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON \
            -DALCOVE_WERROR="${ALCOVE_WERROR:-OFF}"
    fi
    cmake --build "$root/build" --parallel "$(nproc)" ${1:+--target "$@"}
}
