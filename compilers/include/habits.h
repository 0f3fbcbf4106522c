/* Put before every program: the functions that Visual Studio's users expect to have. support.c defines them. */
#pragma once

#include <stdio.h>

#define __int64 long long
#define printf_s printf
#define fprintf_s fprintf
typedef int errno_t;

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
template <class... Values> int sprintf_s(char *to, size_t room, const char *format, Values... values) { return snprintf(to, room, format, values...); }
template <size_t Room, class... Values> int sprintf_s(char (&to)[Room], const char *format, Values... values) { return snprintf(to, Room, format, values...); }

/* `max(all.size(), 1ull)` has two equal types on 64-bit Windows, and two different ones here. */
namespace std {
template <class A, class B> struct sprintfit_sizes {};
template <> struct sprintfit_sizes<unsigned long, unsigned> { typedef unsigned type; };
template <> struct sprintfit_sizes<unsigned long, unsigned long long> { typedef unsigned long long type; };
template <> struct sprintfit_sizes<long, long long> { typedef long long type; };
template <class A, class B> constexpr typename sprintfit_sizes<A, B>::type max(A a, B b) { return a < b ? b : a; }
template <class A, class B> constexpr typename sprintfit_sizes<B, A>::type max(A a, B b) { return a < b ? b : a; }
template <class A, class B> constexpr typename sprintfit_sizes<A, B>::type min(A a, B b) { return b < a ? b : a; }
template <class A, class B> constexpr typename sprintfit_sizes<B, A>::type min(A a, B b) { return b < a ? b : a; }
}
#else
#define sprintf_s snprintf
#endif
