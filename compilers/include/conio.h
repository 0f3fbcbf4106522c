/* Visual Studio's header for "press any key". Nobody is there to press one. */
#pragma once

static inline int _getch(void) { return '\r'; }
static inline int getch(void) { return '\r'; }
static inline int _kbhit(void) { return 1; }
