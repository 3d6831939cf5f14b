# Completion of ribbit for bash. It does not need the bash-completion package.
# shellcheck shell=bash

_ribbit_hosts() {
  "${1/#\~\//$HOME/}" hosts 2>/dev/null | sed -n 's/^\([^ :][^ :]*\).*/\1/p'
}

_ribbit() {
  # Bash splits words at =, which would break up both --target=js and -f=.
  local line=${COMP_LINE:0:COMP_POINT} words=() word rest i
  for ((i = 0; i <= COMP_CWORD; i++)); do
    word=${COMP_WORDS[i]-}
    rest=${line#"${line%%[![:space:]]*}"}
    ((i < COMP_CWORD)) || word=$rest
    if ((i > 0)) && [ "$rest" = "$line" ]; then
      words[${#words[@]} - 1]+=$word
    else
      words+=("$word")
    fi
    line=${rest#"$word"}
  done

  local count=${#words[@]} prefix='' choices='' files=true
  local current=${words[count - 1]} previous=${words[count - 2]}
  if [[ $current == --*=* ]]; then
    previous=${current%%=*}
    current=${current#*=}
    [[ $COMP_WORDBREAKS == *=* ]] || prefix=$previous=
  fi

  COMPREPLY=()
  if [[ " ${words[*]:0:count-1} " != *' -- '* ]]; then
    case $previous in
      -t | --target) choices=$(_ribbit_hosts "$1") files=false ;;
      -e | --encoding) choices='original optimal' files=false ;;
      --emit) choices='expanded core graph dot features' files=false ;;
      -l | --library) choices='r7rs r4rs/tc r4rs empty min max max-tc define-macro' ;;
      -o | --output | -x | --exe | -r | --rvm | -I | --library-path | -cp | --class-path) ;;
      --heap | -f[-+=] | --enable-feature | --disable-feature | --set-feature) return 0 ;;
      *)
        if ((count > 3)) && [[ ${words[count - 3]} == -f= || ${words[count - 3]} == --set-feature ]]; then
          return 0
        elif [[ $current == -* ]]; then
          files=false
          choices='-t --target -x --exe -o --output -l --library -I --library-path -O0 -Os -Oz -O2 -g --heap
            -e --encoding -f+ -f- -f= --enable-feature --disable-feature --set-feature -r --rvm
            -cp --class-path -m --minify --emit --size-report -v --verbose -h --help --version'
        elif ((count == 2)); then
          choices='run repl hosts check-host'
        else
          case ${words[1]} in
            check-host)
              ((count > 3)) || choices=$(_ribbit_hosts "$1")
              files=false
              ;;
            hosts) files=false ;;
          esac
        fi
        ;;
    esac
  fi

  while IFS= read -r word; do
    COMPREPLY+=("$prefix$word")
  done < <(compgen -W "$choices" -- "$current")

  if $files; then
    if [ ${#COMPREPLY[@]} = 0 ]; then
      # Readline's own completion of files knows best about quotes and tildes.
      compopt -o default 2>/dev/null && return 0
    fi
    while IFS= read -r word; do
      compopt -o filenames 2>/dev/null
      COMPREPLY+=("$prefix$word")
    done < <(compgen -f -- "$current")
  fi
  return 0
}

complete -F _ribbit ribbit
