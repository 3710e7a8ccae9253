// Ctrl-C, SIGTERM and SIGHUP. A signal only sets a flag, so that the run can stop cleanly, and the
// program then dies by it: that is how a shell or `make` knows to stop too.
#pragma once

namespace bezpost {

/// A second Ctrl-C kills at once.
void catch_interrupts();
bool interrupted();

/// For the prompt, where Ctrl-C stops only the entry.
void forget_interrupt();

/// Returns if there was no signal.
void die_if_interrupted();

}  // namespace bezpost
