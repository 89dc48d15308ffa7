// What the program itself prints.
#ifndef DL_CLI_MESSAGES_H
#define DL_CLI_MESSAGES_H

// "definelint: subject: message" on standard error. `subject` is the user's text, and may be NULL.
void complain(const char *subject, const char *message);

void print_help(void);
void print_export_help(void);

#endif
