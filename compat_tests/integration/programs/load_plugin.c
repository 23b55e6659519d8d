/* Succeeds if dlopen finds the library named by the argument, and that has the function pluginAnswer. */
#include <dlfcn.h>

int main(int argc, char** argv) {
  void* plugin = dlopen(argv[1], RTLD_NOW);
  return !plugin || !dlsym(plugin, "pluginAnswer");
}
