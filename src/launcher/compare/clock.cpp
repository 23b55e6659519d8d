// Gives the program a clock that moves only when it shows a frame or sleeps, so that every run draws the same frames.
#include <dlfcn.h>
#include <poll.h>
#include <sys/select.h>
#include <sys/syscall.h>
#include <sys/time.h>
#include <unistd.h>

#include <atomic>
#include <chrono>
#include <ctime>

#include "launcher/compare/probe.hpp"

#define LEGACYGL_REAL(name) reinterpret_cast<decltype(&(name))>(dlsym(RTLD_NEXT, #name))
#define LEGACYGL_CALLER __builtin_return_address(0)

namespace legacygl::probe {
namespace {

using namespace std::chrono_literals;
using std::chrono::microseconds;
using std::chrono::seconds;

constexpr microseconds kStart = 1'000'000'000s;
constexpr microseconds kFrame = 20ms;
/// A program that waits this long is waiting for its user, and really does.
constexpr microseconds kLongestSkippedWait = 10s;
/// A program that reads the clock this often within one frame is waiting for it to move.
constexpr int kReadsOfBusyWait = 2000;
/// Programs seed their random numbers with it. It is above any real one, so a signal sent to it reaches nobody.
constexpr pid_t kProcessId = 5'000'000;

std::atomic<microseconds::rep> elapsed;
thread_local int readsThisFrame = 0;

/// Only this thread moves the clock, or the pictures would depend on the scheduler.
bool isMainThread() { return syscall(SYS_gettid) == syscall(SYS_getpid); }

timespec now() {
  if (++readsThisFrame % kReadsOfBusyWait == 0 && isMainThread()) advanceOneFrame();
  const microseconds time = kStart + microseconds(elapsed);
  return {time / 1s, time % 1s / 1ns};
}

bool skips(microseconds wait, const void* caller) {
  return wait > 0us && wait < kLongestSkippedWait && isMainThread() && !isBeneathProgram(caller);
}

/// Returns what a sleep or a wait returns when its time is up.
int pass(microseconds wait) {
  elapsed += wait.count();
  return 0;
}

microseconds lengthOf(time_t wholeSeconds, microseconds rest) {
  return wholeSeconds < kLongestSkippedWait / 1s ? seconds(wholeSeconds) + rest : kLongestSkippedWait;
}

}  // namespace

void advanceOneFrame() {
  readsThisFrame = 0;
  pass(kFrame);
}

LEGACYGL_PROBE_API int clock_gettime(clockid_t clock, timespec* time) noexcept {
  if (isBeneathProgram(LEGACYGL_CALLER)) return LEGACYGL_REAL(clock_gettime)(clock, time);
  *time = now();
  return 0;
}

LEGACYGL_PROBE_API int gettimeofday(timeval* time, void* zone) noexcept {
  if (isBeneathProgram(LEGACYGL_CALLER)) return LEGACYGL_REAL(gettimeofday)(time, zone);
  const timespec exact = now();
  TIMESPEC_TO_TIMEVAL(time, &exact);
  return 0;
}

LEGACYGL_PROBE_API time_t time(time_t* copy) noexcept {
  if (isBeneathProgram(LEGACYGL_CALLER)) return LEGACYGL_REAL(time)(copy);
  const time_t result = now().tv_sec;
  if (copy) *copy = result;
  return result;
}

LEGACYGL_PROBE_API clock_t clock() noexcept {
  now();  // Counts the read: programs spin on this clock too.
  return static_cast<clock_t>(microseconds(elapsed) * CLOCKS_PER_SEC / 1s);
}

LEGACYGL_PROBE_API pid_t getpid() noexcept {
  return isBeneathProgram(LEGACYGL_CALLER) ? LEGACYGL_REAL(getpid)() : kProcessId;
}

LEGACYGL_PROBE_API int usleep(useconds_t length) {
  const microseconds wait(length);
  return skips(wait, LEGACYGL_CALLER) ? pass(wait) : LEGACYGL_REAL(usleep)(length);
}

LEGACYGL_PROBE_API int nanosleep(const timespec* length, timespec* left) {
  const microseconds wait = lengthOf(length->tv_sec, microseconds(length->tv_nsec / 1000));
  return skips(wait, LEGACYGL_CALLER) ? pass(wait) : LEGACYGL_REAL(nanosleep)(length, left);
}

LEGACYGL_PROBE_API int select(int count, fd_set* reads, fd_set* writes, fd_set* errors, timeval* timeout) {
  const microseconds wait = timeout ? lengthOf(timeout->tv_sec, microseconds(timeout->tv_usec)) : 0us;
  if (!skips(wait, LEGACYGL_CALLER)) return LEGACYGL_REAL(select)(count, reads, writes, errors, timeout);
  timeval atOnce{};
  const int ready = LEGACYGL_REAL(select)(count, reads, writes, errors, &atOnce);
  return ready == 0 ? pass(wait) : ready;
}

LEGACYGL_PROBE_API int poll(pollfd* files, nfds_t count, int timeout) {
  const microseconds wait = std::chrono::milliseconds(timeout);
  if (!skips(wait, LEGACYGL_CALLER)) return LEGACYGL_REAL(poll)(files, count, timeout);
  const int ready = LEGACYGL_REAL(poll)(files, count, 0);
  return ready == 0 ? pass(wait) : ready;
}

}  // namespace legacygl::probe
