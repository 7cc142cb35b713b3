# Bash completion for reductio. It asks the command for its names, so it cannot fall behind.

# The first column under the headings of `reductio list` or `reductio --help` that match $1.
_reductio_names() {
    local headings=$1
    shift
    "$@" 2>/dev/null | awk -v h="$headings" '/^[^ ]/ { on = $0 ~ h } on && /^  [^ ]/ { print $1 }'
}

_reductio() {
    local program=$1 word=$2 previous=$3 command=${COMP_WORDS[1]} names prefix=
    local steps='^(Reductions|Solvers)'
    COMPREPLY=()
    if ((COMP_CWORD == 1)); then
        names="$(_reductio_names '^Commands' "$program" --help) --help --version"
    elif [[ $word == -* ]]; then
        names=$("$program" "$command" --help 2>/dev/null | sed -nE 's/^  (-.,)?(--[a-z-]+).*/\2/p')
    elif [[ $previous == --via || $command == verify ]]; then
        [[ $command == reduce || $command == lift ]] && steps='^Reductions'
        [[ $word == *,* ]] && prefix=${word%,*},
        names=$(_reductio_names "$steps" "$program" list)
    elif [[ $previous == --format ]]; then
        names=$("$program" list 2>/dev/null | sed -nE "/^\$/q; s/,//g; s/^  ${COMP_WORDS[2]} .*  //p")
    elif [[ $previous == --separator ]]; then
        names='comma semicolon tab space'
    elif [[ $previous == --decimal ]]; then
        names='point comma'
    elif [[ $COMP_CWORD == 2 && $command != list || $COMP_CWORD == 3 && $command == path ]]; then
        names=$(_reductio_names '^Problems' "$program" list)
    else
        return # With no reply, the shell completes file names.
    fi
    mapfile -t COMPREPLY < <(compgen -P "$prefix" -W "$names" -- "${word#"$prefix"}")
}

complete -o default -F _reductio reductio
