add_executable(sanitized-jobs-tests ../core/main.cpp ../ui/jobs_test.cpp ../../ui/model/jobs.h ../../ui/model/jobs.cpp
                                    ../../core/base/parallel.cpp)
set_target_properties(sanitized-jobs-tests PROPERTIES AUTOMOC ON EXPORT_COMPILE_COMMANDS OFF)
target_include_directories(sanitized-jobs-tests PRIVATE ../../ui)
target_compile_options(sanitized-jobs-tests PRIVATE -O1 -fsanitize=address,undefined -fno-sanitize-recover=all)
target_link_options(sanitized-jobs-tests PRIVATE -fsanitize=address,undefined)
target_link_libraries(sanitized-jobs-tests PRIVATE test-support Qt6::Concurrent)
add_test(NAME jobs_test_sanitized COMMAND sanitized-jobs-tests jobs_test)
