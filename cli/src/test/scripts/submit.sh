#!/usr/bin/env bash
# Stands in for a cluster's blocking submission command. It kills the first job of shard 2, with all
# its processes, once that has saved two cells and is held in the third by PausingPlugin.
set -euo pipefail

job=$1
echo "$job" >>submitted
if grep -q '"wildcards": {"shard": "2"}' "$job" && [[ ! -e paused ]]; then
    set -m
    PAUSED_FILE=$PWD/paused bash "$job" &
    until [[ -e paused && $(cat ./*-shards/2-of-*/cells.jsonl | wc -l) == 2 ]]; do
        kill -0 $!
        sleep 0.1
    done
    kill -KILL -- -$!
    wait $!
else
    bash "$job"
fi
