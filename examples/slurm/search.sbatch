#!/usr/bin/env bash
#SBATCH --job-name=ks
#SBATCH --array=0-63
#SBATCH --cpus-per-task=4
#SBATCH --mem=2G
#SBATCH --time=24:00:00
#SBATCH --requeue
#
# Runs one part of a ks search in each task of a job array:
#
#   sbatch search.sbatch scan 64 search --dim 4 --max-vertices 26 --critical
#   ks merge scan
#
# The number of parts is given rather than taken from the array, so that some parts can be submitted
# again alone: sbatch --array=3,17 search.sbatch scan 64 search ...
# A task that is requeued or submitted again resumes. KS names the program if it is not on the PATH.
set -euo pipefail
if (($# < 3)); then
  echo "usage: sbatch search.sbatch DIR PARTS COMMAND [OPTIONS]" >&2
  exit 2
fi
folder=$1 parts=$2
shift 2
export KS_JAVA_OPTS=${KS_JAVA_OPTS:--Xmx1g}
exec "${KS:-ks}" "$@" --part "$SLURM_ARRAY_TASK_ID/$parts" \
  --out "$folder/part-$SLURM_ARRAY_TASK_ID" --threads "${SLURM_CPUS_PER_TASK:-1}" >/dev/null
