# The tests of the CPU's vertex stage, which need no driver. scripts/test-aarch64 runs them too.
add_executable(geometry-tests sieve_test.cpp vertex_stage_test.cpp)
legacygl_configure(geometry-tests)
target_compile_options(geometry-tests PRIVATE -O0)
target_include_directories(geometry-tests PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_include_directories(geometry-tests SYSTEM PRIVATE $<TARGET_PROPERTY:legacygl_core,INCLUDE_DIRECTORIES>)
add_dependencies(geometry-tests legacygl_generated)

if(NOT LEGACYGL_CORE_ONLY)
  find_package(GTest REQUIRED)
  target_link_libraries(geometry-tests PRIVATE legacygl::static GTest::gtest_main)
  add_test(NAME geometry COMMAND geometry-tests --gtest_brief=1)
  return()
endif()

# The whole core would take minutes to build, so this takes only what is tested, with the core's options.
file(GLOB tested ${PROJECT_SOURCE_DIR}/src/geometry/*.cpp)
add_library(geometry_under_test OBJECT ${tested})
legacygl_configure(geometry_under_test)
set_target_properties(geometry_under_test PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_options(geometry_under_test PRIVATE $<TARGET_PROPERTY:legacygl_core,COMPILE_OPTIONS>)
target_include_directories(geometry_under_test SYSTEM PRIVATE $<TARGET_PROPERTY:legacygl_core,INCLUDE_DIRECTORIES>)
add_dependencies(geometry_under_test legacygl_generated)

find_path(LEGACYGL_GTEST_SOURCE_DIR src/gtest-all.cc PATHS /usr/src/googletest/googletest REQUIRED)
add_library(gtest OBJECT ${LEGACYGL_GTEST_SOURCE_DIR}/src/gtest-all.cc ${LEGACYGL_GTEST_SOURCE_DIR}/src/gtest_main.cc)
target_compile_options(gtest PRIVATE -O0)
target_include_directories(gtest SYSTEM PUBLIC ${LEGACYGL_GTEST_SOURCE_DIR} ${LEGACYGL_GTEST_SOURCE_DIR}/include)
target_link_libraries(geometry-tests PRIVATE geometry_under_test gtest)
