set(catalogue ${CMAKE_CURRENT_SOURCE_DIR}/gamma_zh_CN.ts)
set(extract Qt6::lupdate -silent -locations none -no-obsolete -source-language en_AU -I core -I ui -I app core ui app -ts)
add_custom_target(update-translations COMMAND ${extract} ${catalogue} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})

set(fresh ${CMAKE_CURRENT_BINARY_DIR}/fresh.ts)
add_custom_target(check-translations
    COMMAND ${CMAKE_COMMAND} -E copy ${catalogue} ${fresh}
    COMMAND ${extract} ${fresh}
    COMMAND ${CMAKE_COMMAND} -E compare_files ${catalogue} ${fresh}
    COMMENT "Checking that the catalogue is current; if not, build update-translations"
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
