#!/usr/bin/env bash
# Runs faultfunnel through spark-submit, with the settings of conf/spark-cluster.conf. See docs/cluster.md.
set -euo pipefail

fail() {
  printf 'submit.sh: %s\n' "$2" >&2
  exit "$1"
}

home=$(CDPATH='' cd -P "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
jar=${FAULTFUNNEL_JAR:-$home/target/faultfunnel.jar}
submit=${SPARK_HOME:+$SPARK_HOME/bin/}spark-submit

# Not --properties-file, which would replace the installation's own spark-defaults.conf.
options=()
while read -r key value || [[ -n $key ]]; do
  if [[ $key == spark.* ]]; then options+=(--conf "$key=$value"); fi
done <"$home/conf/spark-cluster.conf"

while (($# > 0)) && [[ $1 != -- ]]; do
  options+=("$1")
  shift
done
(($# > 1)) || fail 2 "usage: submit.sh [spark-submit's options] -- run JOB --out FOLDER [faultfunnel's options]"
shift

command -v "$submit" >/dev/null || fail 4 "cannot find $submit. Set SPARK_HOME to a Spark 3.5 or 4."
[[ $jar == *:/* || -f $jar ]] || fail 4 "cannot find $jar. Build it with: mvn -Dquick -DskipTests package"

exec "$submit" --class org.faultfunnel.cli.Main --name faultfunnel "${options[@]}" "$jar" "$@"
