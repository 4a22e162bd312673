#!/bin/sh
# One night's work on one job. Prints a digest for the operator, keeps all that was said in the output
# folder's logs/, and exits with the worst status of its steps. Needs nothing from the environment.
set -u
umask o=
PATH=$(dirname "$0"):${PATH:-/usr/local/bin:/usr/bin:/bin}
KEEP_LOGS_DAYS=90

usage() {
    cat <<'END'
Usage: ekijo-nightly [OPTION…] DIR
Runs ekijo fetch, run, map and status on a job, and prints a digest.

  --send           also mail the owners
  --no-fetch       do not fetch
  --no-map         draw no map
  --no-pdf         write no reports
  --merge          join shards in place of the run
  --jobs N         threads for the run
  --program PATH   the ekijo to use (the one beside this script, else on PATH)
  --out DIR, --set SECTION.KEY=VALUE, --lang ja|en   go to every step
END
}

refuse() {
    usage >&2
    exit 2
}

# What goes to every step is left in "$@".
ekijo=ekijo job='' out='' jobs='' no_pdf='' fetch=true map=true send=false work=run
left=$#
while [ "$left" -gt 0 ]; do
    taken=1
    case $1 in --set | --lang | --out | --jobs | --program) taken=2 ;; esac
    [ "$left" -ge "$taken" ] || refuse
    case $1 in
    --set | --lang) set -- "$@" "$1" "$2" ;;
    --set=*) set -- "$@" "$1" ;;
    --out) out=$2 ;;
    --jobs) jobs=$2 ;;
    --program) ekijo=$2 ;;
    --send) send=true ;;
    --no-fetch) fetch=false ;;
    --no-map) map=false ;;
    --no-pdf) no_pdf=$1 ;;
    --merge) work=merge ;;
    --help) usage && exit ;;
    -*) refuse ;;
    *) [ -z "$job" ] || refuse; job=$1 ;;
    esac
    shift "$taken"
    left=$((left - taken))
done
[ -n "$job" ] || refuse
out=${out:-$job/out}
set -- "$job" --out "$out" "$@"

# A folder that is not mounted must not be made. Let ekijo say what is wrong.
[ -d "$job" ] || { "$ekijo" status "$@"; exit 2; }
mkdir -p "$out/logs" || exit 2
log=$out/logs/$(date +%Y-%m-%dT%H%M%S).log
said=$(mktemp) || exit 2
trap 'rm -f "$said"' EXIT
worst=0 status=0 stopped=false
# The signal is not passed on: sent to the whole group it would come twice, and cut a message short.
trap 'stopped=true worst=2' INT TERM HUP

excerpt() {
    awk -v lines="$(wc -l <"$said")" 'NR <= 15 || NR > lines - 15 { print "    " $0 } NR == 16 && lines > 30 { print "    …" }' "$said"
}

# step COMMAND ARGUMENT…: the digest shows what mail and status say, and what any other says when it fails.
step() {
    if $stopped; then
        echo "$1: skipped"
        return
    fi
    "$ekijo" "$@" >"$said" 2>&1
    status=$?
    echo "$1: exit $status"
    case $1:$status in mail:* | status:* | *:[!0]*) excerpt ;; esac
    [ "$status" -le 2 ] || status=2
    [ "$status" -le "$worst" ] || worst=$status
    { echo "== $(date +%T) $1" && cat "$said"; } >>"$log" || worst=2
}

echo "ekijo-nightly $job, $(date '+%F %T')"
# The run can do without tonight's downloads; the map and the mail cannot do without the run.
if $fetch; then step fetch "$@"; fi
step "$work" "$@" ${jobs:+--jobs "$jobs"} ${no_pdf:+"$no_pdf"}
[ "$status" -lt 2 ] || stopped=true
if $map; then step map "$@"; fi
if $send; then step mail "$@" --send; fi
stopped=false
step status "$@"
find "$out/logs" -name '*.log' -mtime +"$KEEP_LOGS_DAYS" -delete
echo "exit $worst; log: $log"
exit "$worst"
