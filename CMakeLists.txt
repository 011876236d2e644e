cmake_minimum_required(VERSION 3.22)
project(Alcove VERSION 0.1.0 DESCRIPTION "An IDE for description-logic knowledge bases" LANGUAGES C CXX)

# Inside another project, the reasoner alone is built.
option(ALCOVE_GUI "Build the IDE, which needs Qt" ${PROJECT_IS_TOP_LEVEL})
option(ALCOVE_CLI "Build alcove-cli" ${PROJECT_IS_TOP_LEVEL})
option(ALCOVE_TESTS "Build the tests and benchmarks, which need Qt" ${PROJECT_IS_TOP_LEVEL})
option(ALCOVE_INSTALL "Add the rules for installing and packaging" ${PROJECT_IS_TOP_LEVEL})
option(ALCOVE_WERROR "Treat warnings as errors" OFF)
option(ALCOVE_UNITY "Compile each folder as one unit: quicker from scratch, slower after an edit" OFF)
set(ALCOVE_UNITY_EXCEPT "" CACHE STRING "A regular expression for the folders that are still compiled file by file")
set(ALCOVE_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined or thread")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG" CACHE STRING "" FORCE)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()
# Told that this is C++20, the moc of Qt 6.4 tries to parse <concepts>, and fails.
set(CMAKE_AUTOMOC_COMPILER_PREDEFINES OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

# Aggregates with default member values are initialised in part on purpose.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers $<$<BOOL:${ALCOVE_WERROR}>:-Werror>)
if(ALCOVE_SANITIZE)
  add_compile_options(-fsanitize=${ALCOVE_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${ALCOVE_SANITIZE})
endif()

# Adds the sources that match the globs. In a unity build, those of one folder are compiled together.
function(alcove_sources target)
  file(GLOB sources CONFIGURE_DEPENDS ${ARGN})
  target_sources(${target} PRIVATE ${sources})
  if(ALCOVE_UNITY)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    foreach(source IN LISTS sources)
      cmake_path(GET source PARENT_PATH folder)
      cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
      if(ALCOVE_UNITY_EXCEPT AND folder MATCHES "${ALCOVE_UNITY_EXCEPT}")
        continue()
      endif()
      # Each unit pays for its headers again, so small sub-folders go together.
      string(REGEX REPLACE "^(reasoner/(syntax|engines/tableau|textbook/tableau|translate|explain))/.*" "\\1" folder ${folder})
      string(REGEX REPLACE "^(reasoner/formats)/(io|imports)$" "\\1" folder ${folder})
      string(REGEX REPLACE "^app/(window|document)$" "app" folder ${folder})
      string(MAKE_C_IDENTIFIER ${folder} group)
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
  endif()
endfunction()

add_subdirectory(reasoner)
if(ALCOVE_CLI OR ALCOVE_TESTS)
  add_subdirectory(app/cli)
endif()

if(ALCOVE_GUI)
  # The window's time goes into Qt and the reasoner, so optimising it harder would only slow the build.
  add_compile_options($<$<CONFIG:Release>:-O1>)
  find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg LinguistTools)
  add_subdirectory(widgets)
  add_subdirectory(app)
endif()

if(ALCOVE_TESTS)
  find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
  enable_testing()
  add_subdirectory(tests)
endif()

if(ALCOVE_INSTALL)
  add_subdirectory(installer)
endif()
