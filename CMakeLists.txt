cmake_minimum_required(VERSION 3.21)
project(legacygl VERSION 0.1.0 DESCRIPTION "OpenGL 1.x on a modern core-profile context" LANGUAGES C CXX)

option(LEGACYGL_WERROR "Treat compiler warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL)
  include(CTest)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
endif()

# Gives one of our own targets the project's language level and warnings.
function(legacygl_configure target)
  set_target_properties(${target} PROPERTIES CXX_STANDARD 20 CXX_STANDARD_REQUIRED ON CXX_EXTENSIONS OFF)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wshadow $<$<BOOL:${LEGACYGL_WERROR}>:-Werror>)
endfunction()
