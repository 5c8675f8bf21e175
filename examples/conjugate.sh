#!/bin/sh
# Decides conjugacy, checks the conjugator, and sorts words into classes. Needs raag on the path.
set -eu

group='<a,b,c,d | [a,d], [b,c], [b,d]>'
w1='b^-2 d^-1 c b d a b a^-1 b^2 d^-1'
w2='d c d^-1 b a b a^-1 d^-1'

# The exit status is 0 for yes and 1 for no.
if answer=$(raag conjugate --group "$group" "$w1" "$w2"); then
    echo "$answer"
    x=${answer##*x = }
    raag equal --group "$group" "$w1" "($x)^-1 ($w2) ($x)"
fi

classes=$(raag classify --group "$group" <<WORDS | cut -f1 | sort -u | wc -l
$w1
$w2
a b
b a
a b^-1
WORDS
)
echo $classes classes
