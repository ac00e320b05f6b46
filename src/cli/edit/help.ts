export const HELP = `Examples:
  echo 'hello world' | elsed edit -k 'M-c M-u'
  elsed edit --each-line -k 'M-d C-d C-e , C-y' table.csv
  elsed edit -e '(replace-string "old" "new")' --diff src/
  elsed edit -s tidy.el --write 'docs/**/*.md'
Usage: elsed edit STEPS [FLAGS] [FILE|DIRECTORY|GLOB]...   No path means stdin.
Steps, run in order on each input from its start:
  -e, --eval FORMS    -k, --keys KEYS    -s, --script FILE    -f, --funcall NAME
  --each-line         on every line      --repeat N|all       again and again
  -l FILE, -L DIR     load once, first   --trace              show each command
  --mode NAME         the major mode     --stdin-name NAME    a name for stdin
Results go to stdout, unless:
  -w, --write         replace the files  --backup SUFFIX      and keep the old
  --diff              a unified diff     --check              list what changes
  --json              a line a file      -n, --quiet          no result
Inputs (directories and globs skip ignored and binary files):
  --files-from FILE|- read paths; with -0 they end in NUL    --exclude GLOB
  --encoding NAME     --max-size SIZE (512M)    --timeout SECONDS (a file)
  --jobs N            --dialect gnu|xemacs      --init FILE
Exit status: 0 success, 1 --check found changes, 2 any error.
`;
