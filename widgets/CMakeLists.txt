find_package(PkgConfig REQUIRED)
pkg_check_modules(GRAPHVIZ REQUIRED IMPORTED_TARGET libgvc libcgraph)
find_library(QSCINTILLA_LIBRARY qscintilla2_qt6 REQUIRED)

add_library(alcove_widgets STATIC)
add_library(Alcove::widgets ALIAS alcove_widgets)
set_target_properties(alcove_widgets PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF)
alcove_sources(alcove_widgets */*.cpp panels/*/*.cpp views/*/*.cpp)
target_link_libraries(alcove_widgets
  PUBLIC Alcove::reasoner Qt6::Widgets ${QSCINTILLA_LIBRARY}
  PRIVATE Qt6::Svg)

# The window looks for this program in ../libexec/alcove, in the build tree as in any prefix.
add_executable(alcove-layout graph/graphviz/main.cpp)
find_package(Threads REQUIRED)
target_include_directories(alcove-layout PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(alcove-layout PRIVATE PkgConfig::GRAPHVIZ Threads::Threads)
set_target_properties(alcove-layout PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/libexec/alcove)
add_dependencies(alcove_widgets alcove-layout)

target_precompile_headers(alcove_widgets PRIVATE
  <QAction> <QApplication> <QBoxLayout> <QGraphicsItem> <QGraphicsScene> <QGraphicsView> <QKeyEvent> <QLabel>
  <QLineEdit> <QMenu> <QPainter> <QPainterPath> <QPushButton> <QStyledItemDelegate> <QTimer> <QToolBar>
  <QToolButton> <QTreeWidget> <absl/container/flat_hash_map.h> <absl/container/flat_hash_set.h>
  <filesystem> <memory_resource> <mutex> <span> <stop_token>)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB resource_files CONFIGURE_DEPENDS ${resources}/*.qss ${resources}/icons/*
  ${resources}/examples/*.dl ${resources}/exercises/*.dl ${resources}/exercises/solutions/*.dl)
qt_add_resources(alcove_widgets alcove_resources PREFIX / BASE ${resources} FILES ${resource_files})
