#!/usr/bin/env bash
# Tries the product that was just built through ./dovela, as a user starts it. The JUnit tests cannot see the scripts.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
source "$root/releng/jdk.sh"
source "$root/releng/start.sh"
prepare >/dev/null
touch "$product/built"

folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
mkdir "$folder/año 1"
cd "$folder/año 1"
cp "$root/examples/worked/floor-beam.dovela" "viga ñ.dovela"

# expect STATUS TEXT ARGUMENT...
expect() {
  local wanted=$1 text=$2 status=0 output
  shift 2
  output=$("$root/dovela" "$@" 2>&1) || status=$?
  if [[ $status != "$wanted" || $output != *"$text"* || $output == *WARNING:* || $output == *$'\tat '* ]]; then
    printf 'dovela %s: expected status %s and "%s", got status %s and:\n%s\n' "$*" "$wanted" "$text" "$status" "$output" >&2
    return 1
  fi
}

export LC_ALL=C
expect 0 "Dovela " --version
expect 0 "Fail: 0. Not checked: 0." check "$root/examples/ramp.dovela"
expect 0 "Combinación" check "viga ñ.dovela" --lang es
expect 2 "no such file" analyze missing.dovela
expect 2 "unknown option" analyze "viga ñ.dovela" -data x
sed 's/"w": 11.1/"w": 111/' "viga ñ.dovela" >weak.dovela
expect 1 "Failing:" check weak.dovela
sed 's/\["ux", "uy", "uz", "rx"\]/["uy", "uz", "rx"]/' "viga ñ.dovela" >loose.dovela
expect 3 "mechanism" analyze loose.dovela

cp "$root/examples/worked/footing.dovela" .
for format in pdf html docx xlsx dxf; do
  [[ $("$root/dovela" report footing.dovela -o "memoria ñ.$format" 2>&1) == Pass:* && -s "memoria ñ.$format" ]]
done

runs=()
for run in 1 2 3; do
  expect 0 "B.2.4-2" analyze "viga ñ.dovela" --json "results $run.json" &
  runs+=($!)
done
for run in "${runs[@]}"; do wait "$run"; done
cmp "results 1.json" "results 3.json"
echo "The product runs."
