// What the EGL files share.
#pragma once

#define EGL_EGLEXT_PROTOTYPES
#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <legacygl/legacygl.h>

#include "platform/boundary.hpp"
#include "platform/posix/system_libraries.hpp"
#include "platform/window_system.hpp"

namespace legacygl::platform {

WindowSystem& egl();

}  // namespace legacygl::platform
