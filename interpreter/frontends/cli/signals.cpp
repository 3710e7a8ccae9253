#include "frontends/cli/signals.hpp"

#include <csignal>
#include <cstdio>
#include <initializer_list>

#include "base/system/files.hpp"

namespace bezpost {

namespace {

volatile std::sig_atomic_t caught_signal = 0;

void die_by(int signal) {
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

void note_signal(int signal) {
  // `timeout` sends SIGTERM twice, and Ctrl-C is the only one that an impatient person repeats.
  if (caught_signal == SIGINT && signal == SIGINT) {
    AtomicFile::discard_unfinished();
    die_by(signal);
  }
  caught_signal = signal;
}

}  // namespace

void catch_interrupts() {
  struct sigaction action {};
  action.sa_handler = note_signal;
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction old {};
    sigaction(signal, &action, &old);
    if (signal == SIGHUP && old.sa_handler == SIG_IGN) std::signal(signal, SIG_IGN);  // `nohup`
  }
  // A file that outgrows its limit is then a failed write, like any other.
  std::signal(SIGXFSZ, SIG_IGN);
}

bool interrupted() { return caught_signal != 0; }

void forget_interrupt() {
  if (caught_signal == SIGINT) caught_signal = 0;
}

void die_if_interrupted() {
  if (!interrupted()) return;
  std::fflush(stdout);
  die_by(caught_signal);
}

}  // namespace bezpost
