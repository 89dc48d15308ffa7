// Signals. They belong to the program, so the library never calls this.
#ifndef DL_PLATFORM_SIGNALS_H
#define DL_PLATFORM_SIGNALS_H

// A closed pipe and a limit on the size of files then fail the write, not the process.
void os_ignore_write_signals(void);

#endif
