#include "platform/signals.h"

#include <signal.h>
#include <stddef.h>

static volatile sig_atomic_t met_closed_pipe;

static void note_closed_pipe(int number)
{
    (void)number;
    met_closed_pipe = true;
}

void os_survive_write_signals(void)
{
    struct sigaction action = {.sa_handler = note_closed_pipe, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    sigaction(SIGPIPE, &action, NULL);
    signal(SIGXFSZ, SIG_IGN);
}

bool os_met_closed_pipe(void)
{
    return met_closed_pipe;
}

void os_run_uninterrupted(void (*work)(void *context), void *context)
{
    sigset_t held;
    sigset_t before;
    sigemptyset(&held);
    sigaddset(&held, SIGINT);
    sigaddset(&held, SIGTERM);
    sigaddset(&held, SIGHUP);
    sigaddset(&held, SIGQUIT);
    pthread_sigmask(SIG_BLOCK, &held, &before);
    work(context);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
}
