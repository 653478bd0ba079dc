#!/usr/bin/env bash
# Runs faultfunnel through spark-submit, with the settings of conf/spark-cluster.conf. See docs/clusters.md.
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

# A driver on this machine gets the Vector API without a change to the site's extraJavaOptions.
export SPARK_SUBMIT_OPTS="${SPARK_SUBMIT_OPTS:-} --add-modules=jdk.incubator.vector"
command=("$submit" --class org.faultfunnel.cli.Main --name faultfunnel "${options[@]}")
[[ $1 == run || $1 == study ]] || exec "${command[@]}" "$jar" "$@"

arguments=("$@")
job='' out='' id=''
shift
while (($# > 0)); do
  case $1 in
    -h | --help | -V | --version) exec "${command[@]}" "$jar" "${arguments[@]}" ;;
    --out=*) out=${1#*=} ;;
    --submission=*) id=${1#*=} ;;
    --out) out=${2:-} && shift ;;
    --submission) id=${2:-} && shift ;;
    --runs | --seed | --scenarios | --master | --set) shift ;;
    -*) ;;
    *) job=${1##*/} ;;
  esac
  shift || break
done
if [[ $job == ?*.* ]]; then job=${job%.*}; fi
out=${out:-reports/$job}

# Asking through spark-submit brings the same connectors and credentials. It starts no Spark.
verdict() {
  local own=$jar
  if [[ $jar == *:/* && -f $home/target/faultfunnel.jar ]]; then own=$home/target/faultfunnel.jar; fi
  "${command[@]}" --master local --deploy-mode client "$own" verdict "--submission=$id" -- "$out" </dev/null |
    grep -xE 'PASS|FAIL|INCONCLUSIVE' || true
}

if [[ -z $id ]]; then
  id=$(od -An -N16 -tx1 /dev/urandom | tr -d ' \n')
  arguments=("${arguments[0]}" "--submission=$id" "${arguments[@]:1}")
elif [[ -n $(verdict 2>/dev/null) ]]; then
  fail 2 "$out already holds a verdict of submission $id. Give a new id, or none."
fi
printf 'submit.sh: this is submission %s\n' "$id" >&2
if [[ ${options[*]} == *waitAppCompletion=false* ]]; then exec "${command[@]}" "$jar" "${arguments[@]}"; fi

# In the background, so that a signal to this script reaches spark-submit at once.
"${command[@]}" "$jar" "${arguments[@]}" <&0 &
child=$!
stop() {
  kill "$child" 2>/dev/null || true
  wait "$child" || true
  exit "$1"
}
trap 'stop 129' HUP
trap 'stop 130' INT
trap 'stop 143' TERM
status=0
wait "$child" || status=$?
trap - HUP INT TERM
((status <= 1)) || exit "$status"

# spark-submit's 0 or 1 may be its own, whatever became of the driver, so the folder must confirm it.
case $(verdict) in
  PASS) exit 0 ;;
  FAIL) fail 1 "the verdict is FAIL" ;;
  INCONCLUSIVE) fail 3 "the verdict is INCONCLUSIVE" ;;
  *) fail 4 "$out has no verdict of submission $id" ;;
esac
