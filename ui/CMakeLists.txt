find_package(QCustomPlotQt6 REQUIRED)

# Exhibits to screen, image, PDF and Word. The CLI's report uses it without the window.
add_library(gamma-render STATIC)
gamma_add_folders(gamma-render render)
target_include_directories(gamma-render PUBLIC .)
target_link_libraries(gamma-render PUBLIC gamma-core Qt6::Widgets
                                   PRIVATE QCustomPlotQt6::QCustomPlotQt6 Qt6::Charts Qt6::PrintSupport Qt6::Svg)

add_library(gamma-ui STATIC)
set_target_properties(gamma-ui PROPERTIES AUTOMOC ON)
gamma_add_folders(gamma-ui model widgets dialogs panels import pages shell)
target_link_libraries(gamma-ui PUBLIC gamma-render PRIVATE Qt6::Concurrent Qt6::Svg)

file(GLOB manual CONFIGURE_DEPENDS ../docs/*.md ../docs/*.png)
qt_add_resources(gamma-ui manual PREFIX / BASE .. FILES ${manual} ../resources/gamma-workbench.svg)

set(catalogue ${PROJECT_SOURCE_DIR}/translations/gamma_zh_CN.ts)
set(compiled ${CMAKE_CURRENT_BINARY_DIR}/gamma_zh_CN.qm)
add_custom_command(OUTPUT ${compiled} COMMAND Qt6::lrelease -silent ${catalogue} -qm ${compiled} DEPENDS ${catalogue})
qt_add_resources(gamma-ui translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
gamma_compile_quickly(gamma-ui)
