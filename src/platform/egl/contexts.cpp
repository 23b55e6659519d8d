// Making and destroying EGL contexts, and eglGetProcAddress. Every one for desktop OpenGL has a core or ES one beneath.
#include <GL/gl.h>

#include <algorithm>
#include <array>
#include <span>
#include <string>
#include <thread>
#include <utility>

#include "platform/egl/egl.hpp"
#include "state/immortal.hpp"

namespace legacygl::platform {
namespace {

constexpr ContextAttributeNames kNames{EGL_CONTEXT_MAJOR_VERSION, EGL_CONTEXT_MINOR_VERSION,
                                       EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_FLAGS_KHR};

/// These give a texture its images behind our back.
constexpr auto kHiddenExtensions = std::to_array<std::string_view>(
    {"EGL_KHR_stream_consumer_gltexture", "EGL_NV_stream_consumer_gltexture_yuv", "EGL_MESA_gl_interop"});

/// Asking for it sets the error of a version that the driver lacks.
constexpr int kNoSuchVersion = 99;

/// The thread has bound desktop OpenGL, which the driver does not have.
thread_local bool pretendsDesktop = false;

ProcAddress driverProcAddress(const char* name) {
  const KeptEglError kept;
  return LEGACYGL_SYSTEM(eglGetProcAddress)(name);
}

struct Egl : WindowSystem {
  Egl() : WindowSystem(Binder::Egl, driverProcAddress) {}
};

/// Takes out what EGL has and GLX has not: a second way to say "forward-compatible", and a profile that may be anything
/// for versions that had none.
AttributeList contextAttributes(const EGLint* list) {
  AttributeList attributes(list, EGL_NONE);
  if (std::pair(attributes.get(kNames.major), attributes.get(kNames.minor)) < std::pair(3, 2)) {
    attributes.erase(kNames.profileMask);
  }
  const int forward = attributes.get(EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE);
  if (forward == EGL_TRUE) {
    attributes.set(kNames.flags, attributes.get(kNames.flags) | EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR);
  }
  // Any other value stays, for the driver to refuse.
  if (forward == EGL_TRUE || forward == EGL_FALSE) attributes.erase(EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE);
  return attributes;
}

EGLContext createEs(EGLDisplay display, EGLConfig config, EGLContext share, const AttributeList& given) {
  AttributeList attributes = askingForEs(given, kNames);
  attributes.erase(kNames.profileMask);
  const auto bindApi = LEGACYGL_SYSTEM(eglBindAPI);
  const EGLenum before = LEGACYGL_SYSTEM(eglQueryAPI)();
  bindApi(EGL_OPENGL_ES_API);
  EGLContext context = LEGACYGL_SYSTEM(eglCreateContext)(display, config, share, attributes.terminated().data());
  const KeptEglError kept;
  bindApi(before);
  return context;
}

EGLContext createBeneath(EGLDisplay display, EGLConfig config, EGLContext share, const AttributeList& attributes,
                         const ContextRequest& request) {
  const auto create = LEGACYGL_SYSTEM(eglCreateContext);
  const auto askForCore = [&](int version) {
    return create(display, config, share, askingForCore(attributes, kNames, version).terminated().data());
  };
  if (chosenDriver() == DriverChoice::Es || pretendsDesktop) {
    if (mayUseEs(request)) return createEs(display, config, share, attributes);
    return askForCore(kNoSuchVersion);
  }
  EGLContext context = egl().createCore(display, request, askForCore);
  if (context != EGL_NO_CONTEXT || !mayUseEs(request)) return context;
  context = createEs(display, config, share, attributes);
  // The error that counts is that of the request for desktop OpenGL.
  return context == EGL_NO_CONTEXT ? askForCore(kLeastDriverVersion) : context;
}

/// EGL tells a driver's version only through a current context. Nothing is drawn with this one.
std::string versionOf(EGLDisplay display, EGLContext context) {
  const auto makeCurrent = LEGACYGL_SYSTEM(eglMakeCurrent);
  if (makeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context) == EGL_FALSE) return "an older version";
  const GLubyte* version = reinterpret_cast<decltype(&glGetString)>(driverProcAddress("glGetString"))(GL_VERSION);
  std::string text = std::string("OpenGL ") + (version ? reinterpret_cast<const char*>(version) : "of no version");
  makeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
  return text;
}

/// A refusal may be for the program's own arguments, so the driver is blamed only if it refuses the plainest request
/// for a context that we can use, and grants one for any other.
void reportIfDriverIsUnfit(EGLDisplay display, EGLConfig config) {
  const auto create = LEGACYGL_SYSTEM(eglCreateContext);
  eglBindAPI(EGL_OPENGL_API);
  EGLContext probe = createBeneath(display, config, EGL_NO_CONTEXT, {nullptr, EGL_NONE}, {});
  if (probe == EGL_NO_CONTEXT) {
    probe = create(display, config, EGL_NO_CONTEXT, nullptr);
    if (probe != EGL_NO_CONTEXT) reportUnfitDriver(versionOf(display, probe));
  }
  if (probe != EGL_NO_CONTEXT) LEGACYGL_SYSTEM(eglDestroyContext)(display, probe);
  LEGACYGL_SYSTEM(eglReleaseThread)();
}

}  // namespace

WindowSystem& egl() {
  static Immortal<Egl> instance;
  return instance.value;
}

extern "C" {

LEGACYGL_API ProcAddress eglGetProcAddress(const char* name) { return egl().procAddress(name); }

LEGACYGL_API const char* eglQueryString(EGLDisplay display, EGLint name) {
  const char* text = LEGACYGL_SYSTEM(eglQueryString)(display, name);
  return name == EGL_EXTENSIONS ? guarded([&] { return egl().without(text, kHiddenExtensions); }) : text;
}

LEGACYGL_API EGLBoolean eglBindAPI(EGLenum api) {
  const auto bindApi = LEGACYGL_SYSTEM(eglBindAPI);
  const bool bound = bindApi(api) == EGL_TRUE;
  if (!bound && (api != EGL_OPENGL_API || !mayUseEs({}) || bindApi(EGL_OPENGL_ES_API) == EGL_FALSE)) return EGL_FALSE;
  pretendsDesktop = !bound;
  return EGL_TRUE;
}

LEGACYGL_API EGLenum eglQueryAPI() {
  const EGLenum api = LEGACYGL_SYSTEM(eglQueryAPI)();
  return pretendsDesktop ? EGL_OPENGL_API : api;
}

LEGACYGL_API EGLBoolean eglChooseConfig(EGLDisplay display, const EGLint* list, EGLConfig* configs, EGLint capacity,
                                        EGLint* count) {
  return guarded([&]() -> EGLBoolean {
    if (LEGACYGL_SYSTEM(eglChooseConfig)(display, list, configs, capacity, count) == EGL_FALSE) return EGL_FALSE;
    AttributeList attributes(list, EGL_NONE);
    if (*count == 0 && attributes.get(EGL_RENDERABLE_TYPE) == EGL_OPENGL_BIT && mayUseEs({})) {
      attributes.set(EGL_RENDERABLE_TYPE, EGL_OPENGL_ES3_BIT);
      LEGACYGL_SYSTEM(eglChooseConfig)(display, attributes.terminated().data(), configs, capacity, count);
    }
    // A toolkit that lists every configuration, or names one, judges the depth buffer for itself.
    const bool depthRequested = !list || attributes.get(EGL_DEPTH_SIZE) > 0 || attributes.get(EGL_CONFIG_ID) > 0;
    for (EGLConfig config : std::span(configs, configs ? std::max(*count, 0) : 0)) {
      EGLint id = 0;
      eglGetConfigAttrib(display, config, EGL_CONFIG_ID, &id);
      egl().noteChoice(display, id, {depthRequested});
    }
    return EGL_TRUE;
  });
}

LEGACYGL_API EGLContext eglCreateContext(EGLDisplay display, EGLConfig config, EGLContext share, const EGLint* list) {
  return guarded([&] {
    const auto create = LEGACYGL_SYSTEM(eglCreateContext);
    const AttributeList attributes = contextAttributes(list);
    const auto request = eglQueryAPI() == EGL_OPENGL_API ? readRequest(attributes, kNames) : std::nullopt;
    if (!request) return create(display, config, share, list);

    EGLContext context = createBeneath(display, config, share, attributes, *request);
    if (context == EGL_NO_CONTEXT) {
      // On a thread of its own, which leaves this one's error code and current context as they are.
      std::thread([&] { guarded([&] { reportIfDriverIsUnfit(display, config); }); }).join();
      return context;
    }
    egl().adopt(display, context, config, *request, share);
    return context;
  });
}

LEGACYGL_API EGLBoolean eglDestroyContext(EGLDisplay display, EGLContext context) {
  // With the wrong display, the call fails and the context lives on.
  guarded([&] {
    if (egl().find(context).display == display) egl().forget(context);
  });
  return LEGACYGL_SYSTEM(eglDestroyContext)(display, context);
}

LEGACYGL_API EGLBoolean eglTerminate(EGLDisplay display) {
  if (LEGACYGL_SYSTEM(eglTerminate)(display) == EGL_FALSE) return EGL_FALSE;
  // A display that counts its references may still be open.
  if (!eglQueryString(display, EGL_VENDOR)) egl().forgetDisplay(display);
  eglGetError();
  return EGL_TRUE;
}

}  // extern "C"
}  // namespace legacygl::platform
