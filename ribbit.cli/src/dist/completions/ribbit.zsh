#compdef ribbit

local program=${(Q)words[1]/#\~\//$HOME/} curcontext=$curcontext state state_descr line
local -a hosts
local -A opt_args

# What follows -- belongs to the program that is run.
if (( ${words[(i)--]} < CURRENT )); then
  _files
  return
fi

_arguments -C \
  '(-t --target)'{-t,--target=}'[the target]:host:->host' \
  '(-x --exe)'{-x,--exe=}'[write an executable]:path:_files' \
  '(-o --output)'{-o,--output=}'[write the source, or a jar]:path:_files' \
  '*'{-l,--library=}'[use a library]:library:->library' \
  '*'{-I,--library-path=}'[look here for libraries]:folder:_files -/' \
  '*'{-cp,--class-path=}'[jars for a program on the JVM]:path:_files' \
  '(-Os -Oz -O2)-O0[no optimiser]' \
  '(-O0 -Oz -O2)-Os[small and quick]' \
  '(-O0 -Os -O2)-Oz[smallest]' \
  '(-O0 -Os -Oz)-O2[fastest]' \
  '-g[run-time errors name the file and line]' \
  '--heap=[the most memory that the program may use]:size, such as 64m: ' \
  '(-e --encoding)'{-e,--encoding=}'[the encoding of the RIBN]:encoding:(original optimal)' \
  '*'{'-f\+',--enable-feature=}'[enable a feature]:feature: ' \
  '*'{'-f\-',--disable-feature=}'[disable a feature]:feature: ' \
  '*'{'-f\=',--set-feature=}'[set a feature]:feature: :value: ' \
  '(-r --rvm)'{-r,--rvm=}'[use this annotated template]:template:_files' \
  '(-m --minify)'{-m,--minify}'[minify the source]' \
  '--emit=[print a stage and stop]:stage:(expanded core graph dot features)' \
  '--size-report[say where the bytes went]' \
  '(-v --verbose)'{-v,--verbose}'[say what was written]' \
  '(- *)'{-h,--help}'[show the help]' \
  '(- *)--version[show the version]' \
  '1: :->first' \
  '*: :->rest' && return

if [[ $state == rest ]]; then
  case $line[1] in
    check-host) state=host ;;
    hosts) return 1 ;;
  esac
fi

case $state in
  first) _alternative 'commands:command:(run repl hosts check-host)' 'files:file:_files' ;;
  rest) _files ;;
  library)
    _alternative 'libraries:library:(r7rs r4rs/tc r4rs empty min max max-tc define-macro)' 'files:file:_files'
    ;;
  host)
    hosts=(${(f)"$($program hosts 2>/dev/null | sed -n 's/^\([^ :][^ :]*\).*/\1/p')"})
    _describe -t hosts host hosts
    ;;
  *) return 1 ;;
esac
