# Neither program links legacygl: benchmarks/run starts each on the driver's own OpenGL and under the launcher.
add_executable(scenes scenes.c)
legacygl_configure(scenes)
target_link_libraries(scenes PRIVATE glut GLU GL m)

find_package(benchmark QUIET)
if(benchmark_FOUND)
  add_executable(calls calls.cpp)
  legacygl_configure(calls)
  target_link_libraries(calls PRIVATE benchmark::benchmark glut GL)
endif()
