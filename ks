#!/usr/bin/env bash
# Runs ks from this checkout, after building it if the sources have changed. Each build gets a
# folder of its own under target/launcher, so that a rebuild does not disturb a run in progress.
self=${BASH_SOURCE[0]}
[[ $self == */* ]] || self=./$self
while [[ -L $self ]]; do
  link=$(readlink "$self")
  if [[ $link == /* ]]; then self=$link; else self=${self%/*}/$link; fi
done
root=$(CDPATH='' cd -P "${self%/*}/" && pwd) || exit 2
builds=$root/target/launcher

fail() {
  echo "ks: $1" >&2
  exit 2
}

# Folders are compared too, since removing or renaming a file changes its folder.
is_current() {
  [[ -f $builds/current ]] && IFS= read -r build <"$builds/current" &&
    [[ -x $builds/$build/bin/ks ]] &&
    [[ -z $(find "$root/pom.xml" "$root"/ks-*/pom.xml "$root"/ks-*/src/main "$root/ks-cli/src/dist" \
      -newer "$builds/current" -print -quit) ]]
}

# The commands of a pipe start at once: one builds while the others wait.
lock() {
  if command -v flock >/dev/null && { exec 9>"$builds/lock"; } && flock 9 2>/dev/null; then
    return
  fi
  until ln -s "$$" "$builds/owner" 2>/dev/null; do
    owner=$(readlink "$builds/owner") && ! kill -0 "$owner" 2>/dev/null && rm -f "$builds/owner"
    sleep 0.2
  done
  trap 'rm -f "$builds/owner"' EXIT
}

build() {
  if ! mkdir -p "$builds" 2>/dev/null || [[ ! -w $builds ]]; then
    fail "needs building, but $root is read-only"
  fi
  lock
  is_current && return
  command -v mvn >/dev/null || fail "needs Maven (mvn) to build itself"
  echo "ks: building; this is needed once after the sources change" >&2
  build=$(date +%Y%m%d-%H%M%S)-$$
  # Written first, so that a file edited during the build counts as newer.
  echo "$build" >"$builds/next"
  if ! (cd "$root" && mvn -B -ntp -q -P-dist -Dmaven.test.skip "-Dks.launcher=$builds/$build/lib" \
    -pl ks-cli -am package) >"$builds/log" 2>&1 9>&-; then
    cat "$builds/log" >&2
    fail "the build failed"
  fi
  # The newest jar of the command line, should an older version's still lie there.
  for jar in "$root"/ks-cli/target/ks-cli-*[0-9T].jar; do
    [[ $jar -ot ${newest:-} ]] || newest=$jar
  done
  cp "$newest" "$builds/$build/lib/" &&
    cp -R "$root/ks-cli/src/dist/bin" "$builds/$build/" && chmod +x "$builds/$build/bin/ks" &&
    "$builds/$build/bin/ks" --version >/dev/null 9>&- || exit 2
  mv -f "$builds/next" "$builds/current"
  # Keeps the newest three builds. A run of an older one holds its jars open.
  old=("$builds"/*-*/)
  ((${#old[@]} <= 3)) || rm -rf "${old[@]:0:${#old[@]}-3}"
}

if ! is_current; then
  (build) </dev/null >&2 || exit 2
  IFS= read -r build <"$builds/current"
fi
# shellcheck source=ks-cli/src/dist/bin/ks
source "$builds/$build/bin/ks"
