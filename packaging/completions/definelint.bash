# shellcheck shell=bash
# Bash completion for definelint. With no reply, bash completes a file name.

_definelint_offer() {
    mapfile -t COMPREPLY < <(compgen -P "${3-}" -W "$1" -- "$2")
}

# The names of the rules, and their families.
_definelint_rules() {
    "$1" --list-rules 2>/dev/null | awk '{ print $1; sub(/-.*/, "", $1); if (!seen[$1]++) print $1 }'
}

_definelint() {
    local program=$1 word=$2 previous=$3
    local options='--format --json --output --all --color --fail-on --select --ignore --schema
        --package --data-dir --data-encoding --ct --guide --define-version --agency --rules --config
        --no-config --diff --baseline --write-baseline --jobs --list-rules --explain --help --version'
    COMPREPLY=()

    # Bash cuts "--format=json" into three words.
    if [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    case $previous in
    -f | --format) _definelint_offer 'text compact json sarif junit github csv checklist html xlsx' "$word" ;;
    --color) _definelint_offer 'auto always never' "$word" ;;
    --fail-on) _definelint_offer 'error warning note never' "$word" ;;
    --data-encoding) _definelint_offer 'UTF-8 Windows-1252 ISO-8859-1 Shift_JIS GB18030' "$word" ;;
    --define-version) _definelint_offer '2.0 2.1' "$word" ;;
    --agency) _definelint_offer 'fda pmda nmpa none' "$word" ;;
    --select | --ignore | --explain)
        local last=${word##*,}
        _definelint_offer "$(_definelint_rules "$program")" "$last" "${word%"$last"}"
        ;;
    *)
        if [[ $word == -* ]]; then
            _definelint_offer "$options" "$word"
        elif [[ $COMP_CWORD -eq 2 && $previous == export ]]; then
            _definelint_offer 'define spec html pdf tables xlsx sas-formats sas-templates fdf' "$word"
        elif [[ $COMP_CWORD -eq 1 && $word == expo* ]]; then
            _definelint_offer export "$word"
        fi
        ;;
    esac
}

complete -o default -F _definelint definelint
