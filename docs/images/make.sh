#!/usr/bin/env bash
# Makes the manual's pictures anew from build/bin/alcove. Needs pngquant.
set -euo pipefail
cd "$(dirname "$0")"

# picture NAME OPTION...
picture() {
    local file=$1.png
    shift
    QT_QPA_PLATFORM=offscreen LC_ALL=C.UTF-8 ../../build/bin/alcove "$@" --screenshot "$file"
    pngquant --force --strip --nofs --output "$file" "$file"
}

picture university --example university
picture welcome --view welcome
picture why --example university --view explanation --question 'Hugo : Teacher'
picture why-not --example university --view explanation --question 'Mary : Student'
picture repairs --example university --view repairs --question 'sat Lazy'
picture model --example open-world
picture abox --example university --view individuals
picture tableau --example first-tableau --step 4
picture blocking --example blocking
picture el --example el-completion --step 17
picture orchestra --example orchestra --theme dark
picture german --example choose-rule --language de
picture finite --example endless-tree
picture translate --example other-logics --question 'Gourmet ⊑ ¬∃eats.(Fast ⊓ ¬Truffle)'
