#!/bin/sh
#SBATCH --job-name=ekijo-merge
# The job that slurm.sh submits to follow the shards. Arguments: NIGHTLY-SCRIPT OPTION… DIR
exec "$@" --no-fetch --merge
