find_package(CURL 7.85 REQUIRED)

add_library(alcove_app STATIC)
add_library(Alcove::app ALIAS alcove_app)
set_target_properties(alcove_app PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF)
alcove_sources(alcove_app window/*.cpp document/*.cpp memory/*.cpp download/*.cpp)
target_link_libraries(alcove_app PUBLIC Alcove::widgets PRIVATE ${CMAKE_DL_LIBS})
# libcurl is loaded when a download starts, so only its headers are needed here.
target_include_directories(alcove_app SYSTEM PRIVATE ${CURL_INCLUDE_DIRS})
target_compile_definitions(alcove_app PRIVATE ALCOVE_VERSION="${PROJECT_VERSION}")
target_precompile_headers(alcove_app PRIVATE
  <QApplication> <QBoxLayout> <QDialog> <QLabel> <QMainWindow> <QMessageBox> <QTimer> <QTreeWidget>
  <absl/container/flat_hash_map.h> <filesystem> <memory_resource> <mutex> <span> <stop_token>)

add_executable(alcove gui/main.cpp)
target_link_libraries(alcove PRIVATE Alcove::app)

# Each catalogue in translations/ is built into the program.
file(GLOB catalogues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_translation(compiled_catalogues ${catalogues} OPTIONS -silent)
qt_add_resources(alcove_app alcove_translations
  PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled_catalogues})

add_custom_target(update-translations
  COMMAND ${CMAKE_COMMAND} -D LUPDATE=$<TARGET_FILE:Qt6::lupdate> -D SCRATCH=${CMAKE_CURRENT_BINARY_DIR}
          -P ${PROJECT_SOURCE_DIR}/translations/update.cmake
  VERBATIM)
