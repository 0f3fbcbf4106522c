// How C and C++ are compiled. compilers/pack.js precompiles a header with the same flags.

export const COMMON_FLAGS = [
  "-O1",
  "-I/include",
  "-D_WASI_EMULATED_PROCESS_CLOCKS",
  "-D_WASI_EMULATED_SIGNAL",
  // Or an endless loop that does nothing would be taken out, and a write through a null pointer too.
  "-fno-finite-loops",
  "-fno-delete-null-pointer-checks",
  "-fno-color-diagnostics",
];

export const C_FLAGS = ["-std=gnu17"];

export const CPP_FLAGS = [
  "-fwasm-exceptions",
  // A function may end without its `return`, as it may in g++ without optimisation.
  "-fno-strict-return",
  ...["RANDOM_SHUFFLE", "BINDERS", "AUTO_PTR", "UNARY_BINARY_FUNCTION"].map((it) => `-D_LIBCPP_ENABLE_CXX17_REMOVED_${it}`),
];

export const STANDARD = "-std=gnu++20";

const STACK_BYTES = 32 << 20;

/** The stack comes first in memory, and is not counted in the program's own. @param {number} memoryBytes */
export const linkFlags = (memoryBytes) => [
  `-Wl,-z,stack-size=${STACK_BYTES},--stack-first,--wrap=sbrk,--strip-all`,
  `-Wl,--max-memory=${memoryBytes + STACK_BYTES}`,
  "-lwasi-emulated-process-clocks",
  "-lwasi-emulated-signal",
  "-lc-printscan-long-double",
];
