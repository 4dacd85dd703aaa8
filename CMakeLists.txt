cmake_minimum_required(VERSION 3.25)
project(GammaWorkbench VERSION 1.1.0 DESCRIPTION "Values Australian franking credits" LANGUAGES C CXX)

option(GAMMA_WERROR "Treat compiler warnings as errors" OFF)
option(GAMMA_UNITY "Compile each folder as one unit, which is several times quicker from cold" ON)
option(GAMMA_BENCHMARKS "Build the benchmarks" OFF)
option(GAMMA_FUZZERS "Build the libFuzzer targets (needs Clang)" OFF)
option(GAMMA_THREAD_SANITIZER "Also test the job code under the thread sanitizer (needs Qt 6.4)" OFF)
set(GAMMA_SANITIZE "" CACHE STRING "Sanitizers, such as address,undefined")

include(CTest)
include(GNUInstallDirs)
include(packaging/cmake/Compiler.cmake)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Concurrent Sql Widgets Svg Charts PrintSupport LinguistTools)

add_subdirectory(core)
add_subdirectory(translations)
add_subdirectory(ui)
add_subdirectory(app)
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()
add_subdirectory(packaging)
