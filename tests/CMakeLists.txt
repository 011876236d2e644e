set(CMAKE_AUTOMOC ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

add_compile_options($<$<CONFIG:Release>:-O0>)

add_library(alcove_test_support STATIC)
alcove_sources(alcove_test_support support/*.cpp)
target_link_libraries(alcove_test_support PUBLIC Alcove::reasoner Qt6::Test)
target_compile_definitions(alcove_test_support PUBLIC
  ALCOVE_SOURCE_DIR="${PROJECT_SOURCE_DIR}" ALCOVE_BIN_DIR="${PROJECT_BINARY_DIR}/bin")

# One program a folder, holding every suite that the folder registers with ALCOVE_SUITE.
function(alcove_test_folder folder)
  string(MAKE_C_IDENTIFIER ${folder} name)
  add_executable(${name}_tests)
  alcove_sources(${name}_tests ${folder}/*.cpp)
  target_link_libraries(${name}_tests PRIVATE alcove_test_support ${ARGN})
  target_precompile_headers(${name}_tests PRIVATE <QTest> <absl/container/flat_hash_map.h>)
  add_test(NAME ${name} COMMAND ${name}_tests)
  set_tests_properties(${name} PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen TIMEOUT 600)
endfunction()

add_library(alcove_test_main OBJECT main/console_main.cpp)
target_link_libraries(alcove_test_main PUBLIC alcove_test_support)

foreach(folder kb syntax formats analysis semantics datatypes calculus procedures regular services explain cli)
  alcove_test_folder(${folder} alcove_test_main)
endforeach()
add_dependencies(formats_tests alcove-cli)
add_dependencies(cli_tests alcove-cli)

if(ALCOVE_GUI)
  add_library(alcove_gui_test_main OBJECT main/gui_main.cpp)
  target_link_libraries(alcove_gui_test_main PUBLIC alcove_test_support Alcove::app)
  foreach(folder widgets studio methods authoring gallery app)
    alcove_test_folder(${folder} alcove_gui_test_main)
  endforeach()
  add_dependencies(app_tests alcove)
  target_sources(authoring_tests PRIVATE app/window_driver.cpp)
  add_dependencies(gallery_tests alcove alcove-cli)
  target_compile_definitions(gallery_tests PRIVATE
    ALCOVE_CMAKE="${CMAKE_COMMAND}" ALCOVE_LUPDATE="$<TARGET_FILE:Qt6::lupdate>")
endif()

# The benchmarks lie a folder deeper than other programs, and need alcove-layout too.
file(CREATE_LINK ../libexec ${CMAKE_CURRENT_BINARY_DIR}/libexec SYMBOLIC)
add_subdirectory(bench)
