// C++ exceptions on WebAssembly's own instructions, for a libc++abi that was built without them.
//
// This leans on two layouts that are not public: the virtual table of libc++abi's type descriptions, and the table of
// catch clauses that Clang writes. tests/cases/habits/optimal-exceptions.cpp fails if either changes.
#include <cstdarg>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <exception>
#include <ios>
#include <stdexcept>
#include <typeinfo>

__asm__(".globl __cpp_exception\n.tagtype __cpp_exception i32\n__cpp_exception:\n");

namespace {

// libc++abi's __shim_type_info. The library has the half of it that matches types.
struct Type : std::type_info {
  virtual void noop1() const = 0;
  virtual void noop2() const = 0;
  virtual bool can_catch(const Type *thrown, void *&adjusted) const = 0;
};

// It stands in memory just before the object that is thrown.
struct alignas(16) Exception {
  const Type *type;
  void *(*destroy)(void *);
  // The object, as the base class that the chosen clause names.
  void *adjusted;
  // The one that was being handled when this one was caught.
  Exception *outer;
  int handlers;
  bool isRethrown;

  static Exception *before(void *object) { return static_cast<Exception *>(object) - 1; }
  void *object() { return this + 1; }

  bool isCaughtBy(const Type *clause) {
    void *as = object();
    if (clause && !clause->can_catch(type, as)) return false;
    adjusted = as;
    return true;
  }
};

Exception *handled;
Exception *lastThrown;

[[noreturn]] void raise(Exception *exception) {
  lastThrown = exception;
  __builtin_wasm_throw(0, exception);
}

// Reads a number in LEB128, and moves past it.
intptr_t number(const uint8_t *&at, bool isSigned = false) {
  uintptr_t value = 0, shift = 0;
  do {
    value |= uintptr_t(*at & 127) << shift;
    shift += 7;
  } while (*at++ & 128);
  return isSigned && at[-1] & 64 ? value | ~uintptr_t(0) << shift : value;
}

}  // namespace

extern "C" {

// Compiled code says here which `try` of which function it is in, and reads back which clause was chosen.
struct {
  uintptr_t site;
  const uint8_t *table;
  intptr_t clause;
} __wasm_lpad_context;

void *__cxa_allocate_exception(size_t size) noexcept {
  return static_cast<Exception *>(calloc(1, sizeof(Exception) + size))->object();
}

void __cxa_free_exception(void *object) noexcept { free(Exception::before(object)); }

void __cxa_throw(void *object, std::type_info *type, void *(*destroy)(void *)) {
  Exception *exception = Exception::before(object);
  *exception = {.type = static_cast<const Type *>(type), .destroy = destroy, .adjusted = object};
  raise(exception);
}

void __cxa_rethrow() {
  if (!handled) std::terminate();
  handled->isRethrown = true;
  raise(handled);
}

void *__cxa_get_exception_ptr(void *thrown) noexcept { return static_cast<Exception *>(thrown)->adjusted; }

void *__cxa_begin_catch(void *thrown) noexcept {
  auto exception = static_cast<Exception *>(thrown);
  exception->isRethrown = false;
  if (exception->handlers++ == 0) {
    exception->outer = handled;
    handled = exception;
  }
  return exception->adjusted;
}

void __cxa_end_catch() {
  Exception *exception = handled;
  if (--exception->handlers > 0) return;
  handled = exception->outer;
  if (exception->isRethrown) return;
  if (exception->destroy) exception->destroy(exception->object());
  free(exception);
}

// Chooses the clause. The table has a header, each site's first action, chains of actions, and the clauses' types.
int _Unwind_CallPersonality(void *thrown) noexcept {
  constexpr uint8_t ABSENT = 0xff;
  const uint8_t *at = __wasm_lpad_context.table + 1;
  const Type *const *types = nullptr;
  if (*at++ != ABSENT) {
    intptr_t offset = number(at);
    types = reinterpret_cast<const Type *const *>(at + offset);
  }
  intptr_t sitesLength = number(++at), step = 0;
  const uint8_t *actions = at + sitesLength;
  for (uintptr_t site = 0; site <= __wasm_lpad_context.site; site++) {
    number(at);
    step = number(at);
  }
  __wasm_lpad_context.clause = 0;
  for (at = actions + step - 1; step != 0; at += step) {
    intptr_t clause = number(at, true);
    if (clause > 0 && static_cast<Exception *>(thrown)->isCaughtBy(types[-clause])) {
      __wasm_lpad_context.clause = clause;
      break;
    }
    const uint8_t *next = at;
    step = number(next, true);
  }
  return 0;
}

// Where the prebuilt library would throw, as in stoi and substr, it calls this instead.
void libraryThrows(const char *format, ...) __asm__("_ZNSt3__222__libcpp_verbose_abortEPKcz");
void libraryThrows(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  const char *message = strstr(format, "message \"%s") ? va_arg(arguments, const char *) : format;
  va_end(arguments);
  auto names = [&](const char *type) { return strstr(format, type) == format; };
  if (names("invalid_argument")) throw std::invalid_argument(message);
  if (names("out_of_range")) throw std::out_of_range(message);
  if (names("length_error")) throw std::length_error(message);
  if (names("ios_base::failure")) throw std::ios_base::failure(message);
  throw std::runtime_error(message);
}

// static/app/run-wasi.js calls this when nothing has caught an exception.
__attribute__((export_name("describeUncaught"))) void describeUncaught() {
  if (lastThrown && lastThrown->isCaughtBy(static_cast<const Type *>(&typeid(std::exception)))) {
    fprintf(stderr, "what(): %s\n", static_cast<std::exception *>(lastThrown->adjusted)->what());
  }
}
}
