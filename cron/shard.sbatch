#!/bin/sh
#SBATCH --job-name=ekijo-shard
# One task of the array that slurm.sh submits. Arguments: PROGRAM SHARDS DIR OPTION…
ekijo=$1 shards=$2
shift 2
exec "$ekijo" run "$@" --shard "$SLURM_ARRAY_TASK_ID/$shards"
