#!/bin/sh
# Prints the C source that compiles files into the program. Usage: bundle.sh VERSION BUILD_ID FILE...
set -eu

echo '#include "base/bundle.h"'
echo "const char PROGRAM_VERSION[] = \"$1\";"
echo "const char PROGRAM_BUILD[] = \"$2\";"
shift 2

index=0
rows=
for file in "$@"; do
    index=$((index + 1))
    printf '__asm__(".pushsection .rodata; bundled_%d: .incbin \\"%s\\"; .byte 0; .popsection");\n' "$index" "$file"
    echo "extern const char bundled_${index}[] __attribute__((visibility(\"hidden\")));"
    rows="$rows{\"$file\", bundled_$index, $(wc -c <"$file")},"
done
echo "const Bundled BUNDLE[] = {$rows{NULL, NULL, 0}};"
