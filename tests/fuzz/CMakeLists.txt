# A project of its own, since it needs Clang and every object built with sanitizers:
#   CXX=clang++ cmake -S tests/fuzz -B build-fuzz -G Ninja && ninja -C build-fuzz && tests/fuzz/run build-fuzz 120
cmake_minimum_required(VERSION 3.22)
project(AlcoveFuzz LANGUAGES CXX)

set(ALCOVE_FUZZ_SANITIZE address,undefined CACHE STRING "Sanitizers to run the fuzz targets under")

set(CMAKE_CXX_STANDARD 20)
add_compile_options(-O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS -fsanitize=fuzzer-no-link,${ALCOVE_FUZZ_SANITIZE}
                    -fno-sanitize-recover=all)
add_link_options(-fsanitize=fuzzer,${ALCOVE_FUZZ_SANITIZE})

find_package(absl REQUIRED)
find_package(EXPAT REQUIRED)
find_package(ZLIB REQUIRED)
find_library(UTF8PROC_LIBRARY utf8proc REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)
find_library(CADICAL_LIBRARY cadical REQUIRED)

cmake_path(SET root NORMALIZE ${PROJECT_SOURCE_DIR}/../..)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS
  ${root}/reasoner/base/*.cpp ${root}/reasoner/kb/*.cpp ${root}/reasoner/logic/*.cpp
  ${root}/reasoner/syntax/*.cpp ${root}/reasoner/formats/*.cpp ${root}/reasoner/datatypes/*.cpp)
add_library(fuzzed STATIC ${sources})
target_include_directories(fuzzed PUBLIC ${root})
target_link_libraries(fuzzed PUBLIC absl::flat_hash_map absl::flat_hash_set absl::inlined_vector
  EXPAT::EXPAT ZLIB::ZLIB ${UTF8PROC_LIBRARY} ${GMP_LIBRARY} ${CADICAL_LIBRARY})
set_target_properties(fuzzed PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
foreach(source IN LISTS sources)
  cmake_path(GET source PARENT_PATH folder)
  cmake_path(GET folder FILENAME group)
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
endforeach()

# One program, which takes its target from the name that it is called by.
add_executable(fuzz harness.cpp)
target_link_libraries(fuzz PRIVATE fuzzed)
foreach(target dl ofn owx owl ttl omn obo krss bytes)
  file(CREATE_LINK fuzz ${PROJECT_BINARY_DIR}/fuzz.${target} SYMBOLIC)
endforeach()

add_executable(fuzz.notation notation_harness.cpp)
target_link_libraries(fuzz.notation PRIVATE fuzzed)
