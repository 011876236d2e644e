find_package(Threads REQUIRED)
find_package(absl REQUIRED)
find_package(EXPAT REQUIRED)
find_package(ZLIB REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
pkg_check_modules(UTF8PROC REQUIRED IMPORTED_TARGET libutf8proc)
pkg_check_modules(GMP REQUIRED IMPORTED_TARGET gmpxx)
find_library(CADICAL_LIBRARY cadical REQUIRED)
find_library(GLPK_LIBRARY glpk REQUIRED)

add_library(alcove_reasoner STATIC)
add_library(Alcove::reasoner ALIAS alcove_reasoner)
alcove_sources(alcove_reasoner */*.cpp */*/*.cpp)
target_include_directories(alcove_reasoner PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_features(alcove_reasoner PUBLIC cxx_std_20)
target_link_libraries(alcove_reasoner
  PUBLIC absl::flat_hash_map absl::flat_hash_set absl::inlined_vector Threads::Threads
  PRIVATE EXPAT::EXPAT ZLIB::ZLIB nlohmann_json::nlohmann_json PkgConfig::UTF8PROC PkgConfig::GMP
          ${CADICAL_LIBRARY} ${GLPK_LIBRARY})
target_precompile_headers(alcove_reasoner PRIVATE
  <absl/container/flat_hash_map.h> <absl/container/flat_hash_set.h>
  <algorithm> <chrono> <filesystem> <functional> <memory> <mutex> <optional> <span> <stop_token> <string> <vector>)
