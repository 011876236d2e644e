set(CPACK_GENERATOR DEB)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The Alcove project <alcove@example.org>")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS ${CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS})
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "IDE and reasoner for description-logic knowledge bases")

set(CPACK_DEBIAN_PROGRAMS_PACKAGE_NAME alcove)
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SHLIBDEPS ON)
# Loaded only for a download, so dpkg-shlibdeps does not see it.
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_DEPENDS "libcurl4 (>= 7.85)")
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_RECOMMENDS "ca-certificates")
if(TARGET alcove)
  # What dpkg-shlibdeps cannot see: the font with the symbols, and the texts of Qt's own dialogs.
  string(APPEND CPACK_DEBIAN_PROGRAMS_PACKAGE_DEPENDS ", fonts-dejavu-core, qt6-translations-l10n")
  string(APPEND CPACK_DEBIAN_PROGRAMS_PACKAGE_RECOMMENDS ", fonts-noto-core, hicolor-icon-theme, qt6-qpa-plugins, shared-mime-info")
endif()
set(CPACK_DEBIAN_PROGRAMS_DESCRIPTION
"Axioms are typed in textbook notation, and a reasoner for OWL 2 DL answers
during typing. The window draws the hierarchy, steps through the tableau,
shows models and says why an answer holds. alcove-cli serves scripts.")

set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME libalcove-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS
  "libabsl-dev, libcadical-dev, libexpat1-dev, libglpk-dev, libgmp-dev, libutf8proc-dev, zlib1g-dev")
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION
"This package holds the reasoner of Alcove as a static C++20 library without
Qt, with its headers and its CMake package.")

include(CPack)
