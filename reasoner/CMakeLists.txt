find_package(Threads REQUIRED)
find_package(absl REQUIRED)
find_package(EXPAT REQUIRED)
find_package(ZLIB REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
include(${PROJECT_SOURCE_DIR}/installer/cmake/AlcoveLibraries.cmake)
if(ALCOVE_MISSING_LIBRARIES)
  message(FATAL_ERROR "Not found: ${ALCOVE_MISSING_LIBRARIES}. installer/packages.txt lists what Alcove needs.")
endif()

add_library(alcove_reasoner STATIC)
add_library(Alcove::reasoner ALIAS alcove_reasoner)
alcove_sources(alcove_reasoner */*.cpp */*/*.cpp */*/*/*.cpp)
target_include_directories(alcove_reasoner PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_compile_features(alcove_reasoner PUBLIC cxx_std_20)
target_link_libraries(alcove_reasoner
  PUBLIC absl::flat_hash_map absl::flat_hash_set absl::inlined_vector Threads::Threads
  PRIVATE EXPAT::EXPAT ZLIB::ZLIB $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>
          Alcove::utf8proc Alcove::gmpxx Alcove::gmp Alcove::cadical Alcove::glpk)
target_precompile_headers(alcove_reasoner PRIVATE
  <absl/container/flat_hash_map.h> <absl/container/flat_hash_set.h>
  <algorithm> <chrono> <filesystem> <functional> <memory> <mutex> <optional> <span> <stop_token> <string> <vector>)
