# All of the library that knows no window system.
include(${PROJECT_SOURCE_DIR}/cmake/Generate.cmake)
legacygl_find_headers(LEGACYGL_GLM_INCLUDE_DIR glm/glm.hpp)

add_library(legacygl_core OBJECT ${generated_sources})
# Each layer is one translation unit: that builds several times faster, and lets its files inline each other.
foreach(layer api views commands lists pixels pipeline shading geometry backend diagnostics state)
  file(GLOB sources CONFIGURE_DEPENDS ${layer}/*.cpp)
  target_sources(legacygl_core PRIVATE ${sources})
  set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${layer})
endforeach()
if(NOT EMSCRIPTEN)  # A page has no files to write a report to.
  file(GLOB sources CONFIGURE_DEPENDS views/report/*.cpp)
  target_sources(legacygl_core PRIVATE ${sources})
  set_source_files_properties(${sources} PROPERTIES UNITY_GROUP report)
endif()
option(LEGACYGL_UNITY "Compile each layer as one translation unit" ON)

add_dependencies(legacygl_core legacygl_generated)
legacygl_configure(legacygl_core)
set_target_properties(legacygl_core PROPERTIES POSITION_INDEPENDENT_CODE ON UNITY_BUILD ${LEGACYGL_UNITY}
  UNITY_BUILD_MODE GROUP C_VISIBILITY_PRESET hidden CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
target_include_directories(legacygl_core PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_include_directories(legacygl_core SYSTEM PRIVATE ${generated} ${generated}/include ${LEGACYGL_GLM_INCLUDE_DIR})
target_compile_definitions(legacygl_core PRIVATE LEGACYGL_VERSION="${PROJECT_VERSION}")
if(NOT LEGACYGL_GCC_FLAGS)
  return()
endif()

# The CPU must round a position as the vertex shader does, so it may fuse no multiplication with an addition.
target_compile_options(legacygl_core PRIVATE -ffp-contract=off -fno-math-errno)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  # GCC would copy and clear a draw's state with string instructions, which take longer to start than the C library does.
  target_compile_options(legacygl_core PRIVATE -mstringop-strategy=libcall)
  # The functions of wide_lanes.hpp are always inlined, so it does not matter how they would pass their arguments.
  target_compile_options(legacygl_core PRIVATE -Wno-psabi)
endif()
set_source_files_properties(${generated}/old_commands.cpp PROPERTIES COMPILE_OPTIONS -Wno-unused-parameter)
set_source_files_properties(${generated}/later_commands.cpp PROPERTIES
  COMPILE_OPTIONS "-Wno-unused-parameter;$<$<CONFIG:Release>:-O1;-foptimize-sibling-calls>")
set_source_files_properties(${generated}/passed_commands.cpp PROPERTIES
  COMPILE_OPTIONS "$<$<CONFIG:Release>:-O1;-foptimize-sibling-calls>;-g0;-fno-sanitize=all")
set_source_files_properties(${generated}/src/gl.c PROPERTIES COMPILE_OPTIONS "-O0;-w")
