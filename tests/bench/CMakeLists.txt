# One program a file: NAME.cpp gives build/tests/bench/NAME. They are built on request, all by the target "bench".
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
add_custom_target(bench)
# The linker may pick a benchmark's copy of an inline function for the whole program. For the same reason the
# tests' support library, which is not optimised, is linked last.
add_compile_options($<$<CONFIG:Release>:-O2>)

file(GLOB benchmarks CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS benchmarks)
  cmake_path(GET source STEM name)
  file(STRINGS ${source} gui_includes REGEX "^#include \"(app|widgets)/")
  if(gui_includes AND NOT ALCOVE_GUI)
    continue()
  endif()
  add_executable(${name} EXCLUDE_FROM_ALL ${source})
  target_link_libraries(${name} PRIVATE $<$<BOOL:${gui_includes}>:Alcove::app> Alcove::reasoner alcove_test_support)
  add_dependencies(bench ${name})
endforeach()
