#!/bin/sh
# Submits a job to Slurm as an array of shards, and a merge that waits for them.
set -eu
umask o=
PATH=$(dirname "$0"):$PATH
here=$(dirname "$(readlink -f "$0")")

usage() {
    cat <<'END'
Usage: ekijo-slurm SHARDS DIR [OPTION…]
Submits SHARDS shards of a job and their merge, and prints the ids of the array and of the merge.

  --send           mail the owners after the merge
  --no-map         draw no map after the merge
  --no-pdf         write no reports
  --jobs N         processors for each shard (1)
  --program PATH   the ekijo to use (the one beside this script, else on PATH)
  --out DIR, --set SECTION.KEY=VALUE, --lang ja|en   go to every step

Give the partition, time and memory as SBATCH_PARTITION, SBATCH_TIMELIMIT and SBATCH_MEM_PER_NODE.
END
}

refuse() {
    usage >&2
    exit 2
}

case ${1:-} in
--help) usage && exit ;;
'' | 0* | *[!0-9]*) refuse ;;
esac
[ -d "${2:-}" ] || refuse
shards=$1 job=$2 out=$2/out jobs=1 ekijo=ekijo no_pdf='' afterwards=''
shift 2

# What goes to every step is left in "$@".
left=$#
while [ "$left" -gt 0 ]; do
    taken=2
    case $1 in
    --send | --no-map) afterwards="$afterwards $1" taken=1 ;;
    --no-pdf) no_pdf=$1 taken=1 ;;
    --set | --lang) set -- "$@" "$1" "${2:-}" ;;
    --set=*) set -- "$@" "$1" && taken=1 ;;
    --out) out=${2:-} ;;
    --jobs) jobs=${2:-} ;;
    --program) ekijo=${2:-} ;;
    *) refuse ;;
    esac
    [ "$left" -ge "$taken" ] || refuse
    shift "$taken"
    left=$((left - taken))
done
ekijo=$(command -v "$ekijo") || refuse
mkdir -p "$out/logs" || exit 2
set -- "$job" --out "$out" --jobs "$jobs" "$@"

# submit LOG ARGUMENT… prints the job's id, without the ";cluster" that may follow it.
submit() {
    name=$1
    shift
    id=$(sbatch --parsable --cpus-per-task="$jobs" --output="$out/logs/$name.log" "$@") || exit 2
    echo "${id%%;*}"
}

array=$(submit 'shard-%A-%a' --array="1-$shards" "$here/shard.sbatch" "$ekijo" "$shards" "$@" ${no_pdf:+"$no_pdf"})
echo "$array"
# Not afterok: a shard exits 1 for one faulty lot, and the merge itself refuses a shard that did not finish.
# shellcheck disable=SC2086 # a list of flags
submit 'merge-%j' --dependency="afterany:$array" "$here/merge.sbatch" "$here/nightly.sh" --program "$ekijo" $afterwards "$@"
