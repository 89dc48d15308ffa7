// Signals.
#ifndef DL_PLATFORM_SIGNALS_H
#define DL_PLATFORM_SIGNALS_H

#include <stdbool.h>

// A closed pipe and a limit on the size of files then fail the write, not the process. Handlers
// belong to the program, so the library never calls this.
void os_survive_write_signals(void);

// Whether a write since then found that its reader had gone.
bool os_met_closed_pipe(void);

// Ctrl-C and other requests to end wait until `work` returns, which must be soon. It must not
// allocate from an arena: a jump out of it would hold them for ever.
void os_run_uninterrupted(void (*work)(void *context), void *context);

#endif
