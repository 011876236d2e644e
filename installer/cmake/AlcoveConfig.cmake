# find_package(Alcove) gives the target Alcove::reasoner.
include(CMakeFindDependencyMacro)
find_dependency(Threads)
find_dependency(absl)
find_dependency(EXPAT)
find_dependency(ZLIB)

include("${CMAKE_CURRENT_LIST_DIR}/AlcoveLibraries.cmake")
if(ALCOVE_MISSING_LIBRARIES)
  set(Alcove_FOUND FALSE)
  set(Alcove_NOT_FOUND_MESSAGE "Alcove needs these libraries: ${ALCOVE_MISSING_LIBRARIES}")
  return()
endif()

include("${CMAKE_CURRENT_LIST_DIR}/AlcoveTargets.cmake")
