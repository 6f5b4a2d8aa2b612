# Sourced with $root and JAVA_HOME set: starts the built product, as the command line or as the workbench.

case $OSTYPE in
  darwin*) product=$root/releng/product/target/products/dovela/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse ;;
  *) product=$root/releng/product/target/products/dovela/linux/gtk/x86_64 ;;
esac
language=en
[[ ${LC_ALL:-${LC_MESSAGES:-${LANG:-}}} == es* ]] && language=es

# Prints its first argument, or in Spanish its second.
say() {
  if [[ $language == es ]]; then echo "$2" >&2; else echo "$1" >&2; fi
}

# Gives the command line a configuration without the workbench's bundles, which halves its start, and fills its caches.
prepare() {
  local list=org.eclipse.equinox.simpleconfigurator/bundles.info
  local needed='org\.eclipse\.(osgi|emf\.(common|ecore)|equinox\.(app|common|registry|simpleconfigurator))|org\.apache\.felix\.scr'
  local workbench='^(org\.(eclipse|apache\.(aries|batik)|objectweb|dovela\.ui)|com\.(github\.weisj|ibm\.icu|sun\.jna)|jakarta|wrapped)'
  rm -rf "$product/cli"
  mkdir -p "$product/cli/${list%/*}"
  grep -v -e '^eclipse\.' "$product/configuration/config.ini" >"$product/cli/config.ini"
  {
    grep -Ev "$workbench" "$product/configuration/$list"
    grep -E "^($needed)," "$product/configuration/$list" | sed -E '/^org\.eclipse\.equinox\.app,/s/false$/true/'
  } >"$product/cli/$list"
  (start --version)
  (archive=-XX:ArchiveClassesAtExit=$product/cli/classes.jsa start check "$root/examples/ramp.dovela" --json -) >/dev/null || true
}

start() {
  local options=(--enable-native-access=ALL-UNNAMED -Xshare:auto -Xlog:disable -XX:MaxRAMPercentage=75 -Duser.language="$language")
  local argument index=0 files=0 command_line=false
  # As properties, the arguments cannot be taken for Equinox's own.
  for argument; do
    options+=("-Ddovela.argument.$((index++))=$argument")
  done
  case ${1:-} in
    analyze | check | convert | help | -*) command_line=true ;;
    *) (($# > 1)) && command_line=true ;;
  esac
  # Java reads file names in the locale's encoding, which must be UTF-8 for accents to survive.
  if [[ $OSTYPE == linux* && ${LC_ALL:-${LC_CTYPE:-${LANG:-}}} != C.UTF-8 && $(locale charmap 2>&1) != UTF-8 ]]; then
    export LC_ALL=C.UTF-8
  fi
  local launcher=("$product"/plugins/org.eclipse.equinox.launcher_*.jar)
  if $command_line; then
    exec "$JAVA_HOME/bin/java" "${options[@]}" -XX:+UseParallelGC "${archive:--XX:SharedArchiveFile=$product/cli/classes.jsa}" \
      ${DOVELA_JAVA_OPTIONS:-} -jar "${launcher[0]}" -nosplash -configuration "$product/cli" -data @none -application org.dovela.cli.main
  fi
  [[ $OSTYPE == darwin* ]] && options+=(-XstartOnFirstThread)
  exec "$JAVA_HOME/bin/java" "${options[@]}" ${DOVELA_JAVA_OPTIONS:-} -jar "${launcher[0]}" -nosplash -nl "$language" \
    -data "${XDG_STATE_HOME:-$HOME/.local/state}/dovela"
}
