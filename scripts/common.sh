# shellcheck shell=bash
# What the scripts share. Nothing here reads standard input, writes to standard output or changes
# the working directory: those belong to the command that runs afterwards.

root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.." && pwd)
build=$root/build/release

# shellcheck disable=SC2034
build_packages=(g++ cmake ninja-build catch2 coinor-libcbc-dev coinor-libclp-dev libboost-graph-dev
    libcadical-dev libcli11-dev libeigen3-dev libexpat1-dev libhwy-dev libicu-dev liblemon-dev
    libxlsxwriter-dev libzip-dev nlohmann-json3-dev zlib1g-dev)

# Runs a command, and shows its output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1 </dev/null) && return
    printf '%s\n' "$output" "failed: $*" >&2
    return 1
}

# Installs those of the given Debian packages that are missing. Without apt it does nothing, and
# CMake names what it cannot find.
require() {
    command -v apt-get >/dev/null || return 0
    local present package missing=() as_root=()
    present=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' "$@" 2>/dev/null) || true
    for package in "$@"; do
        [[ $present$'\n' =~ (^|$'\n')"installed $package"$'\n' ]] || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0

    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "As root, run: apt-get install ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}" >&2
    local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq
        -o DPkg::Lock::Timeout=300)
    # A source that we do not need may be out of reach; the install says if that matters.
    "${apt[@]}" update &>/dev/null </dev/null || true
    quietly "${apt[@]}" install --no-install-recommends "${missing[@]}"
}

# Installs these packages from PyPI in the environment build/NAME, unless they are there.
python_environment() {
    local folder=$root/build/$1
    shift
    [[ $(cat "$folder/installed" 2>/dev/null) != "$*" ]] || return 0
    quietly python3 -m venv "$folder"
    quietly "$folder/bin/pip" install "$@"
    echo "$*" >"$folder/installed"
}

# Configures build/release if it is new, or if any options for CMake are given.
configure() {
    [[ $# == 0 && -f $build/build.ninja ]] || quietly cmake -S "$root" --preset release "$@"
}

# Reads Ninja's output and says that work is going on: as a count on a terminal, else in one line.
show_progress() {
    local line started=
    while IFS= read -r line; do
        [[ $line =~ ^\[([0-9]+/[0-9]+)\]\ (Building|Linking) ]] || continue
        if [[ -t 2 ]]; then
            printf '\rBuilding %s\e[K' "${BASH_REMATCH[1]}" >&2
        elif [[ ! $started ]]; then
            echo "Building in $build" >&2
        fi
        started=yes
    done
    if [[ $started && -t 2 ]]; then printf '\r\e[K' >&2; fi
}

# Brings the given targets up to date. Two scripts that run at once take turns.
compile() {
    local log=$build/build.log
    NINJA_STATUS='[%f/%t] ' flock "$build" cmake --build "$build" --target "$@" \
        --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}" 2>&1 </dev/null |
        tee "$log" | show_progress && return
    grep -vE '^\[[0-9]+/[0-9]+\] ' "$log" >&2
    return 1
}
