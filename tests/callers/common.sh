# Shared by the scripts here. It moves to a copy of this folder, outside the source tree.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp -r "$root/tests/callers" "$work/callers"
cd "$work/callers"

published=$'a0 9.125\nslope 4.000'
strict=(-Wall -Wextra -Werror -pedantic-errors)
passed=0
! command -v ninja >/dev/null || export CMAKE_GENERATOR=Ninja # which is quicker

quietly() { "$@" >"$work/log" 2>&1 || { echo "FAILED: $*"; tail -n 40 "$work/log"; exit 1; }; }

same() { # WHAT GOT WANT
    [[ $2 == "$3" ]] || { printf 'FAILED: %s\ngot:\n%s\nwanted:\n%s\n' "$@"; exit 1; }
    passed=$((passed + 1))
}

gives() { # OUTPUT COMPILER ARGUMENT...
    quietly "${@:2}" -o caller
    same "${*:2}" "$(./caller)" "$1"
}

build() { # FOLDER SOURCE OPTION...
    quietly cmake -B "$work/$1" -S "${@:2}"
    quietly cmake --build "$work/$1" --parallel 2
}

user_project() { # FOLDER OPTION...
    build "$1" . "${@:2}"
    same "$* legacy" "$("$work/$1/legacy")" "$published"
    same "$* last_bit" "$("$work/$1/last_bit")" ok
    same "$* general_names" "$("$work/$1/general_names")" ok
    same "$* with_module" "$("$work/$1/with_module")" ok
}

# Prints the first code block in a language, or the block that comes so many after it.
code_block() { # FILE LANGUAGE [LATER]
    awk -v fence="\`\`\`$2" -v later="${3:-0}" '
        /^```/ { inside = !inside; seen += inside && (seen || $0 == fence); next }
        inside && seen == later + 1' "$1" | grep ''
}
