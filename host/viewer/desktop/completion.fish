# Completion for fish. The words come from the program, so they include other people's plugins.

function __pinhole_plugins --argument-names kind
    pinhole --list-plugins 2>/dev/null | string replace -rf "^$kind +(\S+) *(.*)" '$1\t$2'
end

complete -c pinhole -s o -r -d FILE
for line in (pinhole --list-options 2>/dev/null)
    set -l parts (string split -m 1 ' ' -- $line)
    set -l name (string sub -s 3 -- $parts[1])
    switch "$line"
        case '--hsr *' '--output *'
            complete -c pinhole -l $name -x -a "(__pinhole_plugins $name)"
        case '*|*'
            complete -c pinhole -l $name -x -a (string split '|' -- $parts[2] | string escape | string join ' ')
        case '* TEXT' '* FILE'
            complete -c pinhole -l $name -r
        case '* *'
            complete -c pinhole -l $name -x -d $parts[2]
        case '*'
            complete -c pinhole -l $name
    end
end
