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

find_package(X11 REQUIRED)
add_library(legacygl-probe MODULE compare/clock.cpp compare/events.cpp compare/frames.cpp)
legacygl_configure(legacygl-probe)
target_include_directories(legacygl-probe PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(legacygl-probe PRIVATE X11::X11 ${CMAKE_DL_LIBS})
# It replaces functions that the sanitizers call while they start, and that fortified headers define inline.
target_compile_options(legacygl-probe PRIVATE -fno-sanitize=all -U_FORTIFY_SOURCE)
target_link_options(legacygl-probe PRIVATE -fno-sanitize=all)
set_target_properties(legacygl-probe PROPERTIES
  CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

set(installed_probe_dir ${installed_library_dir}/legacygl)
configure_file(compare/legacygl_compare.py ${PROJECT_BINARY_DIR}/legacygl-compare @ONLY)
