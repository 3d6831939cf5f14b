# Completion of ribbit for fish.

function __ribbit_hosts
    set -l program (commandline -opc)[1]
    set program (string replace -r '^~/' "$HOME/" -- $program)
    command -q $program; and $program hosts 2>/dev/null | string match -r '^[^ :]+'
end

function __ribbit_at_first_word
    test (count (commandline -opc)) = 1
end

function __ribbit_command_is
    set -l words (commandline -opc)
    contains -- "$words[2]" $argv
end

complete -c ribbit -n __ribbit_at_first_word -a run -d 'Compile and run'
complete -c ribbit -n __ribbit_at_first_word -a repl -d 'Start a REPL'
complete -c ribbit -n __ribbit_at_first_word -a hosts -d 'List the targets'
complete -c ribbit -n __ribbit_at_first_word -a check-host -d 'Run the conformance programs on a host'
complete -c ribbit -n '__ribbit_command_is hosts' -f
complete -c ribbit -n '__ribbit_command_is check-host' -f -a '(__ribbit_hosts)'

complete -c ribbit -o t -l target -x -a '(__ribbit_hosts)' -d 'The target'
complete -c ribbit -o x -l exe -rF -d 'Write an executable'
complete -c ribbit -o o -l output -rF -d 'Write the source, or a jar'
complete -c ribbit -o l -l library -rF -a 'r7rs r4rs/tc r4rs empty min max max-tc define-macro' -d 'Use a library'
complete -c ribbit -o I -l library-path -x -a '(__fish_complete_directories)' -d 'Look here for libraries'
complete -c ribbit -o cp -l class-path -rF -d 'Jars for a program on the JVM'
complete -c ribbit -o O0 -d 'No optimiser'
complete -c ribbit -o Os -d 'Small and quick'
complete -c ribbit -o Oz -d Smallest
complete -c ribbit -o O2 -d Fastest
complete -c ribbit -o g -d 'Run-time errors name the file and line'
complete -c ribbit -l heap -x -d 'The most memory that the program may use'
complete -c ribbit -o e -l encoding -x -a 'original optimal' -d 'The encoding of the RIBN'
complete -c ribbit -o f+ -l enable-feature -x -d 'Enable a feature'
complete -c ribbit -o f- -l disable-feature -x -d 'Disable a feature'
complete -c ribbit -o f= -l set-feature -x -d 'Set a feature'
complete -c ribbit -o r -l rvm -rF -d 'Use this annotated template'
complete -c ribbit -o m -l minify -d 'Minify the source'
complete -c ribbit -l emit -x -a 'expanded core graph dot features' -d 'Print a stage and stop'
complete -c ribbit -l size-report -d 'Say where the bytes went'
complete -c ribbit -o v -l verbose -d 'Say what was written'
complete -c ribbit -o h -l help -d 'Show the help'
complete -c ribbit -l version -d 'Show the version'
