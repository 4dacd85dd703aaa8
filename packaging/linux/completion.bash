# Bash completion for gamma-cli and gamma-workbench. It asks the programs, so it cannot fall behind them.
_gamma_workbench() {
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} words= command=()
    [[ $1 == *gamma-cli ]] && command=("${COMP_WORDS[1]}")
    if ((${#command[@]} && COMP_CWORD == 1)); then
        words=$("$1" --help | awk '/^  / { print $1 }')
    elif [[ $previous == --set || $previous == --vary ]]; then
        words=$("$1" settings | awk '/^Presets/ { exit } NR > 2 && NF { print $1 "=" }')
        compopt -o nospace 2>/dev/null
    elif [[ $previous == --*preset ]]; then
        words=$("$1" settings | sed '1,/^Presets/d' | awk 'NR > 1 { print $1 }')
    elif [[ $previous == --with || $previous == --without ]]; then
        words=$("$1" report --help | sed -n 's/.*A section to tick: //p' | tr -d ,)
    elif [[ $current == -* ]]; then
        words=$("$1" "${command[@]}" --help 2>/dev/null | grep -oE -- '--[a-z][a-z-]+')
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}
complete -o default -F _gamma_workbench gamma-cli gamma-workbench
