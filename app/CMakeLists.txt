add_executable(gamma-cli)
gamma_add_folders(gamma-cli cli cli/commands)
# CLI11 is slow to compile, and only this file needs it.
set_source_files_properties(cli/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
find_package(CLI11 REQUIRED)
target_include_directories(gamma-cli PRIVATE .)
target_link_libraries(gamma-cli PRIVATE gamma-render CLI11::CLI11)

add_executable(gamma-workbench WIN32 workbench/main.cpp)
target_link_libraries(gamma-workbench PRIVATE gamma-ui)
gamma_compile_quickly(gamma-cli)
