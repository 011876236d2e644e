find_package(CLI11 2.1 REQUIRED)
find_package(CURL 7.85 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)

add_executable(alcove-cli)
alcove_sources(alcove-cli *.cpp ${PROJECT_SOURCE_DIR}/app/memory/*.cpp ${PROJECT_SOURCE_DIR}/app/download/*.cpp)
target_link_libraries(alcove-cli PRIVATE Alcove::reasoner CLI11::CLI11 nlohmann_json::nlohmann_json ${CMAKE_DL_LIBS})
# libcurl is loaded when a download starts, so only its headers are needed here.
target_include_directories(alcove-cli SYSTEM PRIVATE ${CURL_INCLUDE_DIRS})
target_compile_definitions(alcove-cli PRIVATE ALCOVE_VERSION="${PROJECT_VERSION}")
target_precompile_headers(alcove-cli PRIVATE <nlohmann/json.hpp> <absl/container/flat_hash_map.h>)
