/* Put before every program: the functions that Visual Studio's users expect to have. support.c defines them. */
#pragma once

#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

int scanf_s(const char *format, ...);
int fscanf_s(FILE *file, const char *format, ...);
int sscanf_s(const char *text, const char *format, ...);
int fopen_s(FILE **file, const char *name, const char *mode);
int freopen_s(FILE **file, const char *name, const char *mode, FILE *old);
int strcpy_s(char *to, size_t room, const char *from);
char *strtok_s(char *text, const char *separators, char **rest);

#ifdef __cplusplus
}
template <size_t Room> int strcpy_s(char (&to)[Room], const char *from) { return strcpy_s(to, Room, from); }
#endif

#define printf_s printf
#define fprintf_s fprintf
#define sprintf_s snprintf
