# shellcheck shell=sh
# How the launchers start Java. The JVM host's JarGenerator puts the same rules before a jar.
# Nothing here assigns a variable of its own, which would change one that the user exported.

# Java takes the encoding of paths from the locale. The C locale has no accents, and Java falls back
# on it if any part of the user's is not installed, which `locale` complains of.
locale_lacks_accents() {
  case $(command -p locale charmap 2>&1) in
    ANSI* | *ASCII | *:*) return 0 ;;
    *) return 1 ;;
  esac
}

# Java refuses a second collector. A file of options may choose one too.
collector_may_be_chosen() {
  case "${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-}" in
    *+Use*GC* | *+AggressiveHeap* | *:Flags=* | *OptionsFile=* | *@*) return 0 ;;
    *) return 1 ;;
  esac
}

# Becomes the command $ribbit_java, with these arguments.
exec_java() {
  # Java would open its own files on a closed descriptor. These fail as a closed one does.
  { true 3<&0; } 2>/dev/null || exec 0>/dev/null
  { true 3>&1; } 2>/dev/null || exec 1</dev/null
  collector_may_be_chosen || set -- -XX:+UseSerialGC "$@"
  if locale_lacks_accents; then
    # From this, a program that Ribbit runs gets the user's own LC_ALL back.
    set -- "-Dribbit.locale=${LC_ALL+LC_ALL=$LC_ALL}" "$@"
    export LC_ALL=C.UTF-8
  fi
  exec "${ribbit_java:?}" -XX:TieredStopAtLevel=1 "$@"
}
