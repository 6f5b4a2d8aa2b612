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

# Gives the command line its own copy of Equinox, without the workbench's bundles, and a cache of the classes it loads.
prepare() {
  local list=configuration/org.eclipse.equinox.simpleconfigurator/bundles.info jar
  local needed='org\.eclipse\.(osgi|emf\.(common|ecore(\.change)?)|equinox\.(app|common|launcher|registry|simpleconfigurator))'
  local workbench='^(org\.(eclipse|apache\.(aries|batik)|objectweb|dovela\.ui)|com\.(github\.weisj|ibm\.icu|sun\.jna)|jakarta|wrapped)'
  rm -rf "$product/cli"
  mkdir -p "$product/cli/${list%/*}" "$product/cli/plugins"
  grep -v -e '^eclipse\.' "$product/configuration/config.ini" >"$product/cli/configuration/config.ini"
  {
    grep -Ev "$workbench" "$product/$list"
    grep -E "^($needed)," "$product/$list" | sed -E '/^org\.eclipse\.equinox\.app,/s/false$/true/'
  } >"$product/cli/$list"
  for jar in $(grep -v '^#' "$product/cli/$list" | cut -d, -f3); do
    cp "$product/$jar" "$product/cli/plugins"
  done
  "$JAVA_HOME/bin/java" "$root/releng/Unsign.java" "$product"/cli/plugins/*.jar
  (start --version)
  (cache=-XX:AOTCacheOutput=$product/cli/start.aot start check "$root/examples/ramp.dovela" --json -) &>/dev/null || true
}

start() {
  local options=(--enable-native-access=ALL-UNNAMED --add-exports=java.base/jdk.internal.module=ALL-UNNAMED
    -Xlog:disable -Djava.awt.headless=true -XX:MaxRAMPercentage=75 -Duser.language="$language")
  options+=(-XX:+UnlockDiagnosticVMOptions -XX:-DisplayVMOutput "-XX:CompilerDirectivesFile=$root/releng/compiler-directives.json"
    -XX:CompileCommand=quiet -XX:CompileCommand=CompileThresholdScaling,org.dovela.numerics.{Wide,Narrow}Kernel::'*',0.02)
  local argument index=0 command_line=false
  # As properties, the arguments cannot be taken for Equinox's own.
  for argument; do
    options+=("-Ddovela.argument.$((index++))=$argument")
  done
  case ${1:-} in
    analyze | check | report | design | convert | help | -*) command_line=true ;;
    *) (($# > 1)) && command_line=true ;;
  esac
  # Java reads file names in the locale's encoding, which must be UTF-8 for accents to survive.
  if [[ $OSTYPE == linux* && ${LC_ALL:-${LC_CTYPE:-${LANG:-}}} != C.UTF-8 && $(locale charmap 2>&1) != UTF-8 ]]; then
    export LC_ALL=C.UTF-8
  fi
  if $command_line; then
    local framework=("$product"/cli/plugins/org.eclipse.{equinox.launcher,osgi}_*.jar)
    # A large first heap spares full collections. Its young part is small, as fresh memory is slow to touch.
    [[ -e /sys/kernel/mm/transparent_hugepage ]] && options+=(-XX:+UseTransparentHugePages)
    exec "$JAVA_HOME/bin/java" "${options[@]}" -XX:+UseParallelGC -XX:InitialRAMPercentage=25 -Xmn160m \
      "${cache:--XX:AOTCache=$product/cli/start.aot}" \
      -Dosgi.frameworkParentClassloader=app ${DOVELA_JAVA_OPTIONS:-} -cp "${framework[0]}:${framework[1]}" \
      org.eclipse.equinox.launcher.Main -nosplash -data @none -application org.dovela.cli.main
  fi
  local launcher=("$product"/plugins/org.eclipse.equinox.launcher_*.jar) state=${XDG_STATE_HOME:-$HOME/.local/state}/dovela
  local preferences=$state/.metadata/.plugins/org.eclipse.core.runtime/.settings/org.dovela.ui.prefs theme=()
  grep -qs '^language=es' "$preferences" && language=es
  grep -qs '^language=en' "$preferences" && language=en
  grep -qs '^theme=light' "$preferences" && theme=(-cssTheme org.eclipse.e4.ui.css.theme.e4_default)
  grep -qs '^theme=dark' "$preferences" && theme=(-cssTheme org.eclipse.e4.ui.css.theme.e4_dark)
  [[ $OSTYPE == darwin* ]] && options+=(-XstartOnFirstThread)
  exec "$JAVA_HOME/bin/java" "${options[@]}" "-Ddovela.root=$root" ${DOVELA_JAVA_OPTIONS:-} -jar "${launcher[0]}" -nosplash \
    -nl "$language" -data "$state" -clearPersistedState ${theme[@]+"${theme[@]}"}
}
