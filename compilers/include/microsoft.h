/* Functions that Visual C++ and MinGW have. Students also write their own under these names, so static/app/habits.js
   asks for each one that a program calls and does not define. */
#pragma once

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <time.h>

static inline char *sprintfit_strrev(char *text) {
  for (char *left = text, *right = text + strlen(text); left < --right; left++) {
    char kept = *left;
    *left = *right;
    *right = kept;
  }
  return text;
}

static inline char *sprintfit_itoa(long long number, char *text, int base) {
  int isNegative = base == 10 && number < 0;
  unsigned long long rest = isNegative ? -(unsigned long long)number : base == 10 ? number : (unsigned)number;
  char *end = text;
  do *end++ = "0123456789abcdefghijklmnopqrstuvwxyz"[rest % base];
  while (rest /= base);
  if (isNegative) *end++ = '-';
  *end = 0;
  return sprintfit_strrev(text);
}

static inline char *sprintfit_strlwr(char *text) {
  for (char *at = text; *at; at++) *at = tolower(*at);
  return text;
}

static inline char *sprintfit_strupr(char *text) {
  for (char *at = text; *at; at++) *at = toupper(*at);
  return text;
}

static inline char *sprintfit_gets_s(char *line, size_t room) {
  if (!fgets(line, room, stdin)) return 0;
  line[strcspn(line, "\n")] = 0;
  return line;
}

static inline int sprintfit_strncat_s(char *to, size_t room, const char *from, size_t most) {
  size_t used = strlen(to), length = strnlen(from, most);
  /* A count of _TRUNCATE cuts the text short. Otherwise too little room ends the program. */
  if (used + length >= room && most != (size_t)-1) abort();
  strncat(to, from, length < room - used ? length : room - used - 1);
  return 0;
}

static inline int sprintfit_strncpy_s(char *to, size_t room, const char *from, size_t most) {
  *to = 0;
  return sprintfit_strncat_s(to, room, from, most);
}

static inline int sprintfit_strcat_s(char *to, size_t room, const char *from) { return sprintfit_strncat_s(to, room, from, strlen(from)); }
static inline int sprintfit_itoa_s(long long number, char *text, size_t room, int base) { return !sprintfit_itoa(number, text, base); }
static inline int sprintfit_memcpy_s(void *to, size_t room, const void *from, size_t size) { return !memcpy(to, from, size); }
static inline int sprintfit_localtime_s(struct tm *parts, const time_t *time) { return !localtime_r(time, parts); }
static inline char *sprintfit_gets(char *line) { return sprintfit_gets_s(line, 1 << 30); }

#define sprintfit_ltoa sprintfit_itoa
#define sprintfit_strdup strdup
#define sprintfit_stricmp strcasecmp
#define sprintfit_strcmpi strcasecmp
#define sprintfit_strnicmp strncasecmp
#define sprintfit_countof(array) (sizeof(array) / sizeof *(array))
#define _TRUNCATE ((size_t)-1)

#ifdef __cplusplus
/* In C++ an array brings its own size. */
template <size_t Room> char *sprintfit_gets_s(char (&line)[Room]) { return sprintfit_gets_s(line, Room); }
template <size_t Room> int sprintfit_strcat_s(char (&to)[Room], const char *from) { return sprintfit_strcat_s(to, Room, from); }
template <size_t Room> int sprintfit_strncat_s(char (&to)[Room], const char *from, size_t most) { return sprintfit_strncat_s(to, Room, from, most); }
template <size_t Room> int sprintfit_strncpy_s(char (&to)[Room], const char *from, size_t most) { return sprintfit_strncpy_s(to, Room, from, most); }
template <size_t Room> int sprintfit_itoa_s(long long number, char (&text)[Room], int base) { return sprintfit_itoa_s(number, text, Room, base); }

/* GCC's own. libc++ has a __gcd too, for unsigned numbers alone. */
namespace std {
template <class Number> Number sprintfit_gcd(Number a, Number b) { return b ? sprintfit_gcd(b, Number(a % b)) : a; }
inline int sprintfit_lg(unsigned long long number) { return 63 - __builtin_clzll(number); }
}
using std::sprintfit_gcd;
using std::sprintfit_lg;
#endif
