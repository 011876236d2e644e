# The reasoner's libraries that have no CMake package, as the targets Alcove::NAME. Both the build and the
# installed package include this. ALCOVE_MISSING_LIBRARIES lists those that are not found.
set(ALCOVE_MISSING_LIBRARIES "")

function(alcove_import_library name header)
  find_library(ALCOVE_${name}_LIBRARY ${name})
  find_path(ALCOVE_${name}_INCLUDE_DIR ${header})
  mark_as_advanced(ALCOVE_${name}_LIBRARY ALCOVE_${name}_INCLUDE_DIR)
  if(NOT ALCOVE_${name}_LIBRARY OR NOT ALCOVE_${name}_INCLUDE_DIR)
    set(ALCOVE_MISSING_LIBRARIES ${ALCOVE_MISSING_LIBRARIES} ${name} PARENT_SCOPE)
  elseif(NOT TARGET Alcove::${name})
    add_library(Alcove::${name} UNKNOWN IMPORTED)
    set_target_properties(Alcove::${name} PROPERTIES
      IMPORTED_LOCATION ${ALCOVE_${name}_LIBRARY} INTERFACE_INCLUDE_DIRECTORIES ${ALCOVE_${name}_INCLUDE_DIR})
  endif()
endfunction()

alcove_import_library(utf8proc utf8proc.h)
alcove_import_library(gmpxx gmpxx.h)
alcove_import_library(gmp gmp.h)
alcove_import_library(cadical cadical.hpp)
alcove_import_library(glpk glpk.h)
