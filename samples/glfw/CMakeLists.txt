# The samples that open a core-profile window of their own. They work with legacygl::static as well.
find_package(glfw3 3.3 QUIET)
if(NOT glfw3_FOUND)
  message(STATUS "GLFW was not found, so its samples are left out")
  return()
endif()

foreach(sample core_teapot mixed_shader)
  add_executable(${sample} ${sample}.c teapot.c)
  legacygl_configure(${sample})
  target_link_libraries(${sample} PRIVATE legacygl::legacygl glfw m)
endforeach()
