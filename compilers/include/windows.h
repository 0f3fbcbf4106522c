/* The little of Windows that console programs use. There is no console here, so most of it does nothing. */
#pragma once

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

typedef int BOOL;
typedef unsigned char BYTE;
typedef short SHORT;
typedef unsigned short WORD;
typedef unsigned int UINT;
typedef long LONG;
typedef unsigned long DWORD;
typedef long long LONGLONG;
typedef void *HANDLE;
typedef struct { SHORT X, Y; } COORD;

#define TRUE 1
#define FALSE 0
#define MAX_PATH 260
#define CP_UTF8 65001
#define STD_INPUT_HANDLE ((DWORD)-10)
#define STD_OUTPUT_HANDLE ((DWORD)-11)
#define FOREGROUND_BLUE 1
#define FOREGROUND_GREEN 2
#define FOREGROUND_RED 4
#define FOREGROUND_INTENSITY 8
#define ZeroMemory(at, size) memset(at, 0, size)
#define SetConsoleTitle(title) TRUE
#define SetConsoleTitleA(title) TRUE

static inline void Sleep(DWORD milliseconds) {}
static inline BOOL Beep(DWORD hertz, DWORD milliseconds) { return TRUE; }
static inline DWORD GetTickCount(void) { return clock() / (CLOCKS_PER_SEC / 1000); }
static inline HANDLE GetStdHandle(DWORD which) { return 0; }
static inline BOOL SetConsoleCP(UINT page) { return TRUE; }
static inline BOOL SetConsoleOutputCP(UINT page) { return TRUE; }
static inline BOOL SetConsoleTextAttribute(HANDLE console, WORD colour) { return TRUE; }
static inline BOOL SetConsoleCursorPosition(HANDLE console, COORD place) { return TRUE; }
