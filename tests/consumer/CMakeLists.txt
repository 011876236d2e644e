# A project of its own that uses the reasoner, as docs/installing.md describes. It takes an installed Alcove,
# or with -DALCOVE_GIT=URL fetches one.
cmake_minimum_required(VERSION 3.22)
project(AlcoveConsumer LANGUAGES CXX)

if(ALCOVE_GIT)
  include(FetchContent)
  FetchContent_Declare(Alcove GIT_REPOSITORY ${ALCOVE_GIT} GIT_TAG main)
  FetchContent_MakeAvailable(Alcove)
else()
  find_package(Alcove 0.1 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE Alcove::reasoner)
