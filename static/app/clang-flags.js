// How C and C++ are compiled. compilers/pack.js precompiles a header with the same flags.

export const COMMON_FLAGS = [
  "-O1",
  "-I/include",
  "-D_WASI_EMULATED_PROCESS_CLOCKS",
  "-D_WASI_EMULATED_SIGNAL",
  // Or an endless loop that does nothing would be taken out.
  "-fno-finite-loops",
  "-fno-color-diagnostics",
];

export const C_FLAGS = ["-std=gnu17", "-Wno-error=implicit-function-declaration", "-Wno-error=incompatible-pointer-types"];

// The library has no exceptions. With this flag `try` still compiles.
export const CPP_FLAGS = ["-std=gnu++20", "-fignore-exceptions", "-Wno-c++11-narrowing", "-Wno-register"];

/** @param {number} memoryBytes */
export const linkFlags = (memoryBytes) => [
  "-Wl,-z,stack-size=33554432,--stack-first,--wrap=sbrk,--strip-all",
  `-Wl,--max-memory=${memoryBytes}`,
  "-lwasi-emulated-process-clocks",
  "-lwasi-emulated-signal",
];
