find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(FastFloat REQUIRED) # std::from_chars lacks doubles on macOS
find_package(hwy REQUIRED)
find_package(OpenSSL REQUIRED COMPONENTS Crypto)

find_package(ZLIB REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(GSF REQUIRED IMPORTED_TARGET libgsf-1)
find_library(MINIZIP_LIBRARY minizip REQUIRED)
find_library(READSTAT_LIBRARY readstat REQUIRED)
find_library(XLSXWRITER_LIBRARY xlsxwriter REQUIRED)

# The statistics know nothing of Qt: this target cannot see its headers.
add_library(gamma-stats OBJECT)
gamma_add_folders(gamma-stats stats stats/solvers)
# Highway includes its file again for each instruction set; the others hold the slow Eigen and Boost headers.
set_source_files_properties(stats/kernels.cpp stats/linear_algebra.cpp stats/distributions.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(gamma-stats PRIVATE .)
target_link_libraries(gamma-stats PRIVATE Boost::headers Eigen3::Eigen hwy::hwy)

add_library(gamma-core SHARED)
gamma_add_folders(gamma-core base settings table exhibit market events checks simulation import import/mapping
                  import/layout import/guessing dropoff dropoff/estimators dropoff/rules dropoff/studies gamma project
                  objections learn pages pages/parts pages/data pages/estimate pages/challenge pages/gamma pages/learn
                  report report/sections bundle api)
# GLib's headers use names that Qt takes for macros.
set_source_files_properties(table/compound_file.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_target_properties(gamma-core PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR} EXPORT_NAME Core)
target_include_directories(gamma-core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>
                                             $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/api/include>
                                             $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(gamma-core PUBLIC cxx_std_20)
# The installed headers are plain C++, so only our own targets inherit Qt and Boost.
target_link_libraries(gamma-core
    PUBLIC $<BUILD_INTERFACE:Qt6::Core> $<BUILD_INTERFACE:Boost::headers>
    PRIVATE gamma-stats FastFloat::fast_float hwy::hwy OpenSSL::Crypto Qt6::Sql ZLIB::ZLIB ${MINIZIP_LIBRARY} PkgConfig::GSF ${READSTAT_LIBRARY}
            ${XLSXWRITER_LIBRARY})
file(GLOB data CONFIGURE_DEPENDS ../resources/*/*)
qt_add_resources(gamma-core data PREFIX / BASE ../resources FILES ${data})
