set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_WINDOWS_EXPORT_ALL_SYMBOLS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

add_compile_definitions(GAMMA_VERSION="${PROJECT_VERSION}")
if(MSVC)
    add_compile_options(/W3 /utf-8)
else()
    # Designated initialisers leave out the members whose defaults suit.
    # Fusing a multiply and an add would make a result depend on the compiler's choices.
    add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers -ffp-contract=off
                        -fno-semantic-interposition -fstack-protector-strong $<$<BOOL:${GAMMA_WERROR}>:-Werror>)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC 12 warns falsely inside std::optional, and of any private type in a folder's combined unit.
    add_compile_options(-Wno-maybe-uninitialized -Wno-subobject-linkage -fvect-cost-model=dynamic)
endif()
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    # The library's calls to itself are then not looked up at every start.
    string(APPEND CMAKE_SHARED_LINKER_FLAGS " -Wl,-Bsymbolic-functions")
endif()
if(GAMMA_SANITIZE)
    add_compile_options(-fsanitize=${GAMMA_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${GAMMA_SANITIZE})
endif()

# Adds every source file in the given folders to a target. With GAMMA_UNITY each folder is one compilation.
function(gamma_add_folders target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${GAMMA_UNITY} UNITY_BUILD_MODE GROUP)
    foreach(folder IN LISTS ARGN)
        file(GLOB files CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
        string(MAKE_C_IDENTIFIER ${folder} group)
        set_source_files_properties(${files} PROPERTIES UNITY_GROUP ${group})
        target_sources(${target} PRIVATE ${files})
        if(NOT GAMMA_UNITY)
            gamma_compile_lone_headers(${target} ${files})
        endif()
    endforeach()
endfunction()

# Shows that each header compiles alone. A source file includes its own header first, so only the headers that have no
# source file need one made for them.
function(gamma_compile_lone_headers target)
    foreach(file IN LISTS ARGN)
        string(REGEX REPLACE "\\.h$" ".cpp" source ${file})
        if(NOT EXISTS ${source})
            file(RELATIVE_PATH name ${CMAKE_CURRENT_SOURCE_DIR} ${source})
            file(CONFIGURE OUTPUT headers/${name} CONTENT "#include \"${file}\"\n")
            target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/headers/${name})
        endif()
    endforeach()
endfunction()

# For code with no hot loops, which gains nothing from a slower compilation.
function(gamma_compile_quickly target)
    target_compile_options(${target} PRIVATE $<$<AND:$<CONFIG:Release>,$<NOT:$<CXX_COMPILER_ID:MSVC>>>:-O1>)
endfunction()
