/* Linked into every C and C++ program: what WASI lacks, and the functions of habits.h. */
#include <errno.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "habits.h"

/* static/app/run-wasi.js gives this. It notes why the run ends. */
__attribute__((import_module("sprintfit"), import_name("outOfMemory"))) void out_of_memory(void);

void *__real_sbrk(intptr_t more);
void *__wrap_sbrk(intptr_t more) {
  void *start = __real_sbrk(more);
  if (start == (void *)-1) {
    out_of_memory();
    __builtin_trap();
  }
  return start;
}

/* For system("pause"). */
int system(const char *command) { return 0; }

enum { MOST_TARGETS = 8 };
#define TARGETS(list) list[0], list[1], list[2], list[3], list[4], list[5], list[6], list[7]

/* The _s functions take a size after each target for text. This collects the targets alone. */
static void find_targets(const char *format, va_list arguments, void **targets) {
  for (int count = 0; count < MOST_TARGETS && (format = strchr(format, '%'));) {
    format++;
    if (*format == '%' || *format == '*') {
      format++;
      continue;
    }
    format += strspn(format, "0123456789hljztL");
    targets[count++] = va_arg(arguments, void *);
    if (*format == 's' || *format == 'c' || *format == '[') (void)va_arg(arguments, unsigned);
  }
}

#define FIND_TARGETS(format, targets)       \
  void *targets[MOST_TARGETS] = {0};        \
  va_list arguments;                        \
  va_start(arguments, format);              \
  find_targets(format, arguments, targets); \
  va_end(arguments)

__attribute__((weak)) int scanf_s(const char *format, ...) {
  FIND_TARGETS(format, targets);
  return scanf(format, TARGETS(targets));
}

__attribute__((weak)) int fscanf_s(FILE *file, const char *format, ...) {
  FIND_TARGETS(format, targets);
  return fscanf(file, format, TARGETS(targets));
}

__attribute__((weak)) int sscanf_s(const char *text, const char *format, ...) {
  FIND_TARGETS(format, targets);
  return sscanf(text, format, TARGETS(targets));
}

__attribute__((weak)) int fopen_s(FILE **file, const char *name, const char *mode) {
  return (*file = fopen(name, mode)) ? 0 : errno;
}

__attribute__((weak)) int freopen_s(FILE **file, const char *name, const char *mode, FILE *old) {
  return (*file = freopen(name, mode, old)) ? 0 : errno;
}

__attribute__((weak)) int strcpy_s(char *to, size_t room, const char *from) {
  if (strlen(from) >= room) abort();
  strcpy(to, from);
  return 0;
}

__attribute__((weak)) char *strtok_s(char *text, const char *separators, char **rest) {
  return strtok_r(text, separators, rest);
}
