// The window that cases draw in, and contexts on it.
#pragma once

#include <memory>

namespace legacygl::test {

/// A legacy context on the worker's window. It is current from its making.
class WindowContext {
 public:
  explicit WindowContext(const WindowContext* shareWith = nullptr);
  ~WindowContext();

  void makeCurrent() const;
  static void swapBuffers();
  static void release();

 private:
  struct Handle;
  std::unique_ptr<Handle> handle_;
};

/// The context that the running case started with.
const WindowContext& caseContext();

/// Replaces that context with a new one, on a cleared window.
void renewCaseContext();
void destroyCaseContext();

/// Makes lists from `listBase` on for the 128 first characters of the X server's "fixed" font.
void useFixedXFont(int listBase);

/// What the window system's GetProcAddress finds.
void (*findFunction(const char* name))();

}  // namespace legacygl::test
