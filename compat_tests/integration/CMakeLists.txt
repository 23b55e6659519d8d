# Tests of the ways in: real toolkits, contexts, the commands and the installed package.
find_package(GTest REQUIRED)
find_package(X11 REQUIRED)
find_package(glfw3 3.3 REQUIRED)
# The system's own comes first, because that is where its packages put PyOpenGL, Pillow and glad.
find_program(LEGACYGL_TEST_PYTHON python3 HINTS /usr/bin REQUIRED)

add_executable(context_tests egl_test.cpp glx_test.cpp mixing_test.cpp offer_test.cpp)
target_link_libraries(context_tests PRIVATE legacygl::legacygl GL EGL X11::X11 GTest::gtest_main ${CMAKE_DL_LIBS})
add_executable(embedding_tests embedding_test.cpp host_images_test.cpp)
target_link_libraries(embedding_tests PRIVATE legacygl::static glfw GTest::gtest_main)
foreach(target context_tests embedding_tests)
  legacygl_configure(${target})
  target_compile_options(${target} PRIVATE -O0)  # Optimising would take longer than they run.
endforeach()

# Runs a command on an X server of its own, with the variables of `driver` set.
function(legacygl_add_integration_test name driver)
  add_test(NAME integration.${name} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
    COMMAND ${PROJECT_SOURCE_DIR}/scripts/with-xvfb ${ARGN})
  set_tests_properties(integration.${name} PROPERTIES LABELS integration TIMEOUT 900
    ENVIRONMENT "LEGACYGL_BUILD_DIR=${PROJECT_BINARY_DIR};LIBGL_ALWAYS_SOFTWARE=1;WAYLAND_DISPLAY=;${driver}")
endfunction()

set(core_only MESA_GL_VERSION_OVERRIDE=3.3FC MESA_GLSL_VERSION_OVERRIDE=330)
legacygl_add_integration_test(contexts "${core_only}" $<TARGET_FILE:context_tests>)
legacygl_add_integration_test(contexts-with-compatibility-on-offer "" $<TARGET_FILE:context_tests>)
legacygl_add_integration_test(embedding "${core_only}" $<TARGET_FILE:embedding_tests>)
foreach(suite toolkits es fresh_process launcher views compare builder package)
  legacygl_add_integration_test(${suite} "${core_only}" ${LEGACYGL_TEST_PYTHON} -B -m unittest test_${suite})
endforeach()
