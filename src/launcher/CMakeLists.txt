# The commands that run unchanged programs. They find the library by a relative path, so an install can be moved.
file(RELATIVE_PATH installed_library_dir ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})

add_executable(legacygl-run main.cpp options.cpp)
legacygl_configure(legacygl-run)
target_include_directories(legacygl-run PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_compile_definitions(legacygl-run PRIVATE
  LEGACYGL_VERSION="${PROJECT_VERSION}"
  LEGACYGL_SONAME="$<TARGET_SONAME_FILE_NAME:legacygl>"
  LEGACYGL_INSTALLED_LIBRARY_DIR="${installed_library_dir}")
set_target_properties(legacygl-run PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
add_dependencies(legacygl-run legacygl)
