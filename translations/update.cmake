# cmake -D LUPDATE=PROGRAM -D SCRATCH=FOLDER [-D INTO=FILE.ts] -P update.cmake
# Collects all translatable texts into the catalogues of this folder, or into another one.
cmake_minimum_required(VERSION 3.22)
cmake_path(GET CMAKE_CURRENT_LIST_DIR PARENT_PATH root)

# The comments of the examples and exercises, written as C++: a file's first line, and then each paragraph.
set(comments ${SCRATCH}/lesson_comments.cpp)
file(GLOB_RECURSE lessons ${root}/resources/examples/*.dl ${root}/resources/exercises/*.dl)
file(WRITE ${comments} "")
foreach(lesson IN LISTS lessons)
  file(READ ${lesson} text)
  string(REGEX MATCH "^[^\n]*\n" title "${text}")
  string(REPLACE "${title}" "\n${title}\n" text "${text}")
  string(REGEX REPLACE "\n([^#\n][^\n]*|#\n)" "\n\n" text "${text}")
  string(REGEX REPLACE "([\\\"])" "\\\\\\1" text "${text}")
  string(REGEX REPLACE "([^\n])\n# " "\\1 " text "${text}")
  string(REGEX REPLACE "\n# ([^\n]*)" "\nQT_TRANSLATE_NOOP(\"Lessons\", \"\\1\");" text "${text}")
  file(APPEND ${comments} "${text}")
endforeach()

# messageType() marks the reasoner's messages.
function(collect)
  execute_process(COMMAND ${LUPDATE} -silent -locations none -no-obsolete -I .
    -tr-function-alias QT_TRANSLATE_NOOP+=messageType app reasoner widgets ${comments} ${ARGN}
    WORKING_DIRECTORY ${root} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

if(INTO)
  collect(-ts ${INTO})
  return()
endif()

# The English catalogue holds the plural forms alone.
set(english ${CMAKE_CURRENT_LIST_DIR}/alcove_en.ts)
file(GLOB others ${CMAKE_CURRENT_LIST_DIR}/*.ts)
list(REMOVE_ITEM others ${english})
collect(-pluralonly -ts ${english})
collect(-ts ${others})
