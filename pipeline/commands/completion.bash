# Bash completion for ekijo. Commands, options and their choices are read from --help.
_ekijo() {
    local program=${1/#\~/$HOME} word=$2 previous=$3 help words=
    COMPREPLY=()
    if ((COMP_CWORD == 1)) && [[ $word != -* ]]; then
        words=$("$program" --lang en --help 2>/dev/null | sed -n 's/^  \([a-z][a-z]*\) .*/\1/p')
    else
        help=$("$program" --lang en --help "${COMP_WORDS[@]:1:COMP_CWORD>1}" 2>/dev/null | grep '^  --')
        if [[ $word == -* ]]; then
            words=$(awk -F '  +' '{ print $2 }' <<<"$help" | grep -o -- '--[a-z-]*' | sort -u)
        else
            words=$(awk -v option="$previous" '$1 == option && $2 ~ /^[a-z]+(\|[a-z]+)+$/ { print $2 }' <<<"$help")
        fi
    fi
    mapfile -t COMPREPLY < <(compgen -W "${words//|/ }" -- "$word")
}

# Anything else is a file's name.
complete -o default -F _ekijo ekijo
