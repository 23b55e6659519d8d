# The compatibility suite. Each program under test is linked twice, as NAME-on-mesa and NAME-on-legacygl, and the
# GoogleTest runner compares what the two report. docs/testing.md explains the parts.
find_package(GTest REQUIRED)
find_package(X11 REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)
find_file(LEGACYGL_GL_XML gl.xml PATHS /usr/lib/python3/dist-packages/glad/files /usr/share/khronos-api REQUIRED)

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/programs)
include_directories(${CMAKE_CURRENT_SOURCE_DIR} ${CMAKE_CURRENT_BINARY_DIR})

# Test code runs for less time than optimising it would take.
function(add_test_objects name)
  add_library(${name} OBJECT ${ARGN})
  legacygl_configure(${name})
  target_compile_options(${name} PRIVATE -O0)
  set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 12)
endfunction()

function(link_on_both_sides name)
  foreach(side mesa legacygl)
    add_executable(${name}-on-${side})
    target_link_libraries(${name}-on-${side} PRIVATE ${ARGN} test_report)
    add_dependencies(compat-tests ${name}-on-${side})
  endforeach()
  target_link_libraries(${name}-on-mesa PRIVATE glut GLU GL m)
  target_link_libraries(${name}-on-legacygl PRIVATE legacygl::glut)
endfunction()

add_test_objects(test_report harness/report.cpp)

# The runner.
add_test_objects(test_runner
  runner/compare_test.cpp runner/glut_programs_test.cpp runner/main.cpp runner/process.cpp runner/verdict.cpp
  random/grammar.cpp random/random_test.cpp random/rewrite.cpp runner/glut_menu_test.cpp)
target_include_directories(test_runner SYSTEM PRIVATE ${LEGACYGL_STB_INCLUDE_DIR})
target_link_libraries(test_runner PUBLIC GTest::gtest X11::X11)
target_compile_definitions(test_runner PRIVATE PROGRAM_DIRECTORY="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}"
                                               GRAMMAR_FILE="${CMAKE_CURRENT_SOURCE_DIR}/random/grammar.txt")
add_executable(compat-tests runner/compare.cpp)
legacygl_configure(compat-tests)
target_link_libraries(compat-tests PRIVATE test_runner test_report)
set_target_properties(compat-tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

# The workers, which hold the cases.
add_custom_command(OUTPUT registry.inc
  COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/harness/generate_registry.py ${LEGACYGL_GL_XML}
          ${CMAKE_CURRENT_SOURCE_DIR}/harness/extensions.txt registry.inc
  DEPENDS harness/generate_registry.py harness/extensions.txt)
add_test_objects(test_harness registry.inc
  harness/case.cpp harness/case_context.cpp harness/interpreter.cpp harness/memory.cpp harness/queries.cpp
  harness/registry.cpp harness/scene.cpp harness/shaders.cpp harness/worker.cpp harness/window.cpp)
file(GLOB cases CONFIGURE_DEPENDS cases/*.cpp)
list(FILTER cases EXCLUDE REGEX /batching.cpp$)
add_test_objects(test_cases ${cases})
link_on_both_sides(cases test_harness test_cases X11::X11 ${CMAKE_DL_LIBS})
add_test_objects(test_batching cases/batching.cpp)  # It reads counters that Mesa does not have.
target_link_libraries(test_batching PRIVATE legacygl)
target_link_libraries(cases-on-legacygl PRIVATE test_batching)
file(MAKE_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
file(CREATE_LINK cases-on-mesa ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/impostor-on-legacygl SYMBOLIC)

# GLUT programs.
add_test_objects(test_scripted_glut harness/scripted_glut.cpp)
target_link_options(test_scripted_glut INTERFACE
  LINKER:--wrap=glutMainLoop,--wrap=glutSwapBuffers,--wrap=glutKeyboardFunc,--wrap=glutTimerFunc)
file(GLOB samples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/samples/*.c)
foreach(source IN LISTS samples ITEMS programs/glut_shapes.cpp)
  cmake_path(GET source STEM name)
  add_test_objects(test_${name} ${source})
  target_compile_options(test_${name} PRIVATE -Wno-unused-parameter)
  link_on_both_sides(${name} test_${name} test_scripted_glut)
endforeach()
add_test_objects(test_glut_menu programs/glut_menu.cpp)
link_on_both_sides(glut_menu test_glut_menu X11::X11)

# Each entry has an X server of its own, so that they can run side by side.
function(add_suite name filter)
  file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/${name})
  add_test(NAME ${name} WORKING_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/${name}
    COMMAND ${PROJECT_SOURCE_DIR}/scripts/with-xvfb $<TARGET_FILE:compat-tests> --gtest_brief=1 --gtest_filter=${filter})
  set_tests_properties(${name} PROPERTIES LABELS compat ENVIRONMENT "${ARGN}")
endfunction()

# A core driver need not have any of these.
set(optional ARB_buffer_storage ARB_copy_image ARB_shader_stencil_export
  ARB_texture_filter_anisotropic EXT_texture_filter_anisotropic EXT_texture_compression_s3tc EXT_texture_mirror_clamp
  ARB_ES2_compatibility ARB_internalformat_query2)
list(JOIN optional " -GL_" optional)

add_suite(cases -RandomPrograms.*)
add_suite(cases-softpipe -RandomPrograms.*:Samples.*:Contexts.*:Limits.ThirtyMillion* GALLIUM_DRIVER=softpipe DRAW_USE_LLVM=0)
add_suite(cases-bare-driver -RandomPrograms.*:Samples.*:Contexts.* "DRIVER_EXTENSIONS=-GL_${optional}")
# The core of the suite, on the paths that a GPU's driver takes.
set(core Batching.*:Fragments.*:LaterDrawing.*:Lines.*:Points.*:Polygons.*:Primitives.All*:Primitives.Flat*)
add_suite(cases-unknown-driver ${core} force_gl_renderer=unknown)
add_suite(cases-zink ${core}:Accumulation.*:Bitmaps.*:FramebufferObjects.*:Shaders.Sprites:Shaders.Wide*:Threads.*
  GALLIUM_DRIVER=zink LIBGL_ALWAYS_SOFTWARE=1)

# On OpenGL ES: the subjects that need no more than OpenGL 2.1, less the cases that meet a limit of docs/es.md.
set(on_es Accumulation Arrays AttributeStacks Bitmaps Buffers ClipPlanes ColourSum Evaluators Feedback Fog Fragments
  FramebufferObjects Lighting Lines Lists Pixels Points Polygons Primitives RasterPosition Selection TextureCoordinates
  TextureEnvironment Textures)
list(JOIN on_es ".*:" on_es)
set(beyond_es Fragments.*OcclusionQuer* FramebufferObjects.Multisampling FramebufferObjects.ChoosingAMissing*
  FramebufferObjects.RenderToATextureOfEachFormat Textures.EachTargetAndTheirPriority)
list(JOIN beyond_es : beyond_es)
set(es_driver LEGACYGL_DRIVER=es MESA_GLES_VERSION_OVERRIDE=3.0)
add_suite(cases-es ${on_es}.*:Matrices.Viewport*-${beyond_es} ${es_driver} LEGACYGL_WITHOUT=all)
add_suite(cases-es-extended Buffers.*:ClipPlanes.*:Fragments.*-${beyond_es} ${es_driver})
add_suite(cases-es-latest Arrays.*:Batching.*:Buffers.* LEGACYGL_DRIVER=es)

add_suite(random RandomPrograms.* GALLIUM_DRIVER=softpipe DRAW_USE_LLVM=0)
add_suite(threads Threads.*)
