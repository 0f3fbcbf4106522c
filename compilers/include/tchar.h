/* Visual Studio's older console template has these. */
#pragma once

typedef char TCHAR, _TCHAR;
#define _tmain main
#define _T(text) text
#define _tprintf printf
