// The Ribbit virtual machine in C99. As it stands, it prints a greeting.
//
// A value has 32 bits: the integer n is 2n, and the rib at index i of the heap is 2i + 1. Values
// are unsigned, so arithmetic wraps at 31 bits and is never undefined.
//
// Allocation may move the heap but keeps every index. Only the collector changes indexes, and it
// runs between instructions, so a primitive can allocate freely if it holds no C pointer to a rib.
//
// Where two features exclude each other, the code of one overrides the other's, so that the file
// also runs with both in it.

// Where there is POSIX, it supplies what C lacks.
#if defined __unix__ || defined __APPLE__
#define HAS_POSIX
#define _POSIX_C_SOURCE 200809L
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

#include <errno.h>
#include <math.h> // @@(feature c/floats)@@
#include <setjmp.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// @@(feature well-behaved)@@
// @@(location import)@@

typedef uint32_t Value;
typedef struct {
  Value fields[3];
} Rib;

#define INTEGER(number) ((Value)((Value)(number) << 1))
#define NUMBER(value) ((long)((value) >> 1 ^ 0x40000000) - 0x40000000)
#define IS_RIB(value) ((value) & 1)
#define FIELD(rib, index) (heap[(rib) >> 1].fields[index])
#define BOOLEAN(condition) ((condition) ? TRUE : FALSE)

// The first three ribs, which never move.
#define FALSE ((Value)1)
#define TRUE ((Value)3)
#define NIL ((Value)5)

// The index of a rib that the heap never grows to hold.
#define NO_VALUE ((Value)0xffffffff)

enum { PAIR, PROCEDURE, SYMBOL, STRING, VECTOR, SPECIAL, INEXACT = 50 };
enum { CALL, SET, GET, CONSTANT, IF, HALT };
enum { NOT_A_PROCEDURE, WRONG_COUNT, NO_MEMORY, FAILED_WRITE, FAILED_READ = 6, FAILED_CLOSE };

// The collector's roots.
static Value stack, instruction, fault_handler = FALSE;

static void stop(const char *message);

static void *resize(void *block, size_t count, size_t size) {
  block = count <= SIZE_MAX / size ? realloc(block, count * size) : NULL;
  if (!block) stop("out of memory");
  return block;
}

// ---- The heap ----

#define SPARE_RIBS 100000
#define MOST_RIBS 0x7fffffff

static Rib *heap;
static size_t used, capacity, next_collection = SPARE_RIBS;

static void grow_heap(void) {
  capacity += capacity / 2 + SPARE_RIBS;
  if (capacity >= MOST_RIBS) stop("out of memory");
  heap = resize(heap, capacity, sizeof(Rib));
}

static inline Value make_rib(Value first, Value second, Value third) {
  if (used == capacity) grow_heap();
  heap[used] = (Rib){{first, second, third}};
  return INTEGER(used++) + 1;
}

static inline void push(Value value) { stack = make_rib(value, stack, INTEGER(PAIR)); }

static inline Value pop(void) {
  Value value = FIELD(stack, 0);
  stack = FIELD(stack, 1);
  return value;
}

static jmp_buf interpreter; // @@(feature c/faults)@@

// Drops the stack and goes on with a call of the library's handler, or stops if there is none.
static void fault(int kind, Value value, long count, const char *message) {
  // @@(feature c/faults
  if (fault_handler != FALSE) {
    stack = make_rib(0, 0, FALSE);
    push(INTEGER(kind));
    push(value);
    push(INTEGER(count));
    push(INTEGER(3)); // @@(feature arity-check)@@
    instruction = make_rib(INTEGER(CALL), make_rib(fault_handler, 0, INTEGER(SYMBOL)), 0);
    longjmp(interpreter, 1);
  }
  // )@@
  (void)kind;
  (void)value;
  (void)count;
  stop(message);
}

// Copies a rib to the new space, and leaves its new index behind for the other references to it.
static inline Value forward(Rib *old_space, Value value) {
  if (!IS_RIB(value)) return value;
  Rib *rib = &old_space[value >> 1];
  if (rib->fields[0] != NO_VALUE) {
    heap[used] = *rib;
    rib->fields[0] = NO_VALUE;
    rib->fields[1] = INTEGER(used++) + 1;
  }
  return rib->fields[1];
}

// Cheney's algorithm. It does not recurse, so the depth of data has no limit.
static void collect(void) {
  Rib *old_space = heap;
  heap = resize(NULL, capacity = used + SPARE_RIBS, sizeof(Rib));
  used = 0;
  forward(old_space, FALSE);
  forward(old_space, TRUE);
  forward(old_space, NIL);
  stack = forward(old_space, stack);
  instruction = forward(old_space, instruction);
  fault_handler = forward(old_space, fault_handler);
  for (size_t scanned = 0; scanned < used; scanned++) {
    if (heap[scanned].fields[2] == INTEGER(INEXACT)) continue; // @@(feature c/floats)@@
    for (int index = 0; index < 3; index++) {
      heap[scanned].fields[index] = forward(old_space, heap[scanned].fields[index]);
    }
  }
  free(old_space);
  next_collection = 2 * used + SPARE_RIBS;

  unsigned long long most_bytes = 1073741824;
  // @@(feature heap-size
  most_bytes = 1073741824; // @@(replace 1073741824 heap-size)@@
  // )@@
  // The next collection may need two spaces, each of twice the live data.
  if (used > most_bytes / sizeof(Rib) / 4) fault(NO_MEMORY, 0, 0, "out of memory");
}

// @@(feature c/floats (use tag/50)
// ---- Floats. The bits of a double fill the first two fields of a rib, and are no values ----

static inline Value to_float(double number) {
  uint64_t bits = 0x7ff8000000000000; // Some other NaN could pass for a rib that has been copied.
  if (!isnan(number)) memcpy(&bits, &number, sizeof bits);
  return make_rib((Value)(bits >> 32), (Value)bits, INTEGER(INEXACT));
}

// Takes a small integer too.
static inline double from_float(Value value) {
  if (!IS_RIB(value)) return (double)NUMBER(value);
  uint64_t bits = (uint64_t)FIELD(value, 0) << 32 | FIELD(value, 1);
  double number;
  memcpy(&number, &bits, sizeof number);
  return number;
}

#define FLOAT(index) from_float(arguments[index])
// )@@

// ---- Decoding ----

#define GREETING "';'lu[#>lvD[#>lvS;[#>lvS0[#>lvS)[#>lvS)[#>lvS0[#>lvRG!':nlkv6y" // @@(feature c/greeting)@@

// These are numbers because a C99 compiler may refuse a string of more than 4,095 characters.
static const unsigned char stored_ribn[] = GREETING; // @@(replace GREETING (encode-as-bytes "auto" "{" "," "}"))@@
static const unsigned char *next_byte = stored_ribn;

// @@(feature compression/lzss/2b
static void decompress(void) {
  enum {
    RIBN_BASE = 186, // @@(replace 186 compression/lzss/2b/ribn-base)@@
    SIZE_BASE = 13   // @@(replace 13 compression/lzss/2b/size-base)@@
  };
  static unsigned char ribn[100]; // @@(replace 100 compression/lzss/2b/ribn-size)@@
  unsigned char *end = ribn;
  while (next_byte < stored_ribn + sizeof stored_ribn) {
    long byte = *next_byte++;
    if (byte < RIBN_BASE) {
      *end++ = (unsigned char)byte;
    } else {
      long reference = (byte - RIBN_BASE) * 256 + *next_byte++;
      const unsigned char *repeat = end - reference / SIZE_BASE;
      for (long count = reference % SIZE_BASE + 3; count > 0; count--) *end++ = *repeat++;
    }
  }
  next_byte = ribn;
}
// )@@

static int read_code(void) {
  int code = *next_byte++;
  code = code < 35 ? 57 : code - 35; // @@(feature encoding/text)@@
  return code;
}

static uint32_t read_number(uint32_t number) {
  const int half_base = 46; // @@(replace 46 encoding/half-ribn-base)@@
  for (;;) {
    int code = read_code();
    number = number * half_base + code % half_base;
    if (code < half_base) return number;
  }
}

static Value add_symbol(Value table, Value codes, long length) {
  Value name = make_rib(codes, INTEGER(length), INTEGER(STRING));
  return make_rib(make_rib(FALSE, name, INTEGER(SYMBOL)), table, INTEGER(PAIR));
}

// Gives the symbols by index, in an array that the caller frees.
static Value *read_symbols(void) {
  Value table = NIL;
  size_t count = read_number(0);
  for (size_t index = 0; index < count; index++) table = add_symbol(table, NIL, 0);
  for (int byte = 0; byte != ';'; count++) {
    Value codes = NIL;
    long length = 0;
    for (; (byte = *next_byte++) != ',' && byte != ';'; length++) {
      codes = make_rib(INTEGER(byte), codes, INTEGER(PAIR));
    }
    table = add_symbol(table, codes, length);
  }
  Value first_values[] = {make_rib(INTEGER(0), table, INTEGER(PROCEDURE)), FALSE, TRUE, NIL};
  Value *symbols = resize(NULL, count, sizeof(Value));
  for (size_t index = 0; index < count; index++, table = FIELD(table, 1)) {
    symbols[index] = FIELD(table, 0);
    if (index < 4) FIELD(symbols[index], 0) = first_values[index];
  }
  return symbols;
}

// Bit 0 of a range's kind means long, and bit 1 a symbol or SHARE. The rest is one of these.
enum { READ_JUMP, READ_CALL, READ_SET, READ_GET, READ_CONSTANT, READ_PROCEDURE, READ_IF };

// Gives the program's first instruction. The machine's stack serves as the decoding stack.
static Value read_program(void) {
  decompress(); // @@(feature compression/lzss/2b)@@
  Value *symbols = read_symbols();
  const uint32_t *sizes;
  // @@(feature encoding/optimal
  sizes = (const uint32_t[]){0}; // @@(replace "{0}" (list->host encoding/optimal/start "{" "," "}"))@@
  // )@@
  // @@(feature encoding/original
  sizes = (const uint32_t[]){20, 1, 2, 30, 1, 2, 1, 2, 10, 1, 2, 11, 1, 2, 4, 1, 1};
  static const int kinds[] = {2, 1, 3, 6, 5, 7, 9, 11, 12, 13, 15, 16, 17, 19, 20, 21, 24};
  // )@@
  stack = NIL;
  for (;;) {
    uint32_t argument = read_code();
    int kind = 0;
    while (argument >= sizes[kind]) argument -= sizes[kind++];
    kind = kinds[kind]; // @@(feature encoding/original)@@
    if (kind & 1) argument = read_number(argument);
    int action = kind >> 2;
    // @@(feature encoding/optimal
    if (action == READ_PROCEDURE && kind & 2) {
      Value shared = FIELD(stack, 0);
      for (; argument > 0; argument--) shared = FIELD(shared, 2);
      push(shared);
      continue;
    }
    // )@@
    Value operand = kind & 2 ? symbols[argument] : INTEGER(argument);
    if (action == READ_JUMP) {
      push(make_rib(INTEGER(CALL), operand, 0));
    } else if (action == READ_IF) {
      Value consequent = pop();
      push(make_rib(INTEGER(IF), consequent, pop()));
    } else if (action == READ_PROCEDURE) {
      Value body = pop();
      if (stack == NIL) {
        free(symbols);
        return body;
      }
      Value procedure = make_rib(make_rib(operand, 0, body), 0, INTEGER(PROCEDURE));
      push(make_rib(INTEGER(CONSTANT), procedure, pop()));
    } else {
      push(make_rib(INTEGER(action - READ_CALL), operand, pop()));
    }
  }
}

// ---- Input, output and exit. A handle is an index in a table of streams ----

enum { STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_ERROR, MOST_FILES = 1024 };

static FILE *files[MOST_FILES];

// The errno of the latest failure.
static int failure;

// Reports that a handle could not be read, written or closed, for the reason in errno.
static void fail_on(long handle, int kind, const char *action, const char *console) {
  char message[200];
  failure = errno;
  snprintf(message, sizeof message, "%s %s: %s", action,
           handle > STANDARD_ERROR ? "a file" : console, strerror(failure));
  fault(kind, INTEGER(handle), 0, message);
}

// After a failed read or write, says whether to try again. It first waits for a descriptor that
// someone has made non-blocking.
static int is_worth_retrying(FILE *file, int is_writing) {
  clearerr(file);
#ifdef HAS_POSIX
  if (errno == EPIPE) exit(141); // This is what a shell reports after SIGPIPE.
  struct pollfd wanted = {fileno(file), is_writing ? POLLOUT : POLLIN, 0};
  return errno == EAGAIN && poll(&wanted, 1, -1) >= 0;
#else
  (void)is_writing;
  return 0;
#endif
}

// There is one buffer, so output to several files stays in order. The streams have none, since C
// does not say what is left in theirs after a failure.
static char pending[16384];
static size_t pending_count;
static long pending_handle;

// Empties the buffer, and says whether all of it was written.
static int drain(void) {
  size_t count = pending_count, written = 0;
  pending_count = 0;
  while (written < count) {
    written += fwrite(pending + written, 1, count - written, files[pending_handle]);
    if (written < count && !is_worth_retrying(files[pending_handle], 1)) return 0;
  }
  return 1;
}

static void flush(void) {
  if (!drain() && pending_handle != STANDARD_ERROR) {
    fail_on(pending_handle, FAILED_WRITE, "write: cannot write to", "standard output");
  }
}

static void stop(const char *message) {
  drain();
  pending_handle = STANDARD_ERROR;
  pending_count = (size_t)sprintf(pending, "error: %s\n", message);
  drain();
  exit(70);
}

static Value leave(long status) {
  flush();
  // @@(location end)@@
  exit((int)status);
}

// @@(feature c/output
static Value write_byte(Value byte, long handle) {
  if (handle != pending_handle || pending_count == sizeof pending) flush();
  pending_handle = handle;
  pending[pending_count++] = (char)NUMBER(byte);
  flush(); // @@(feature (not buffered-io))@@
  return byte;
}
// )@@

// @@(feature c/input
static Value read_byte(long handle, Value at_end) {
  if (handle == STANDARD_INPUT) flush(); // A prompt must show before the program waits.
  for (;;) {
    int byte = getc(files[handle]);
    if (byte != EOF) return INTEGER(byte);
    if (!ferror(files[handle])) return at_end;
    if (!is_worth_retrying(files[handle], 0)) {
      fail_on(handle, FAILED_READ, "read: cannot read from", "standard input");
    }
  }
}
// )@@

// @@(feature c/path
// Gives a name as a C string that lasts until the next call, or NULL if no file can have it.
static const char *path_of(Value name) {
  static char path[FILENAME_MAX];
  size_t length = 0;
  flush();
  for (Value codes = FIELD(name, 0); codes != NIL; codes = FIELD(codes, 1)) {
    if (length + 1 == sizeof path || FIELD(codes, 0) == INTEGER(0)) {
      failure = length + 1 == sizeof path ? ENAMETOOLONG : EINVAL;
      return NULL;
    }
    path[length++] = (char)NUMBER(FIELD(codes, 0));
  }
  path[length] = '\0';
  return path;
}
// )@@

// @@(feature c/open (use c/path)
static Value open_file(Value name, const char *mode) {
  const char *path = path_of(name);
  if (!path) return FALSE;
  int handle = STANDARD_ERROR + 1;
  while (handle < MOST_FILES && files[handle]) handle++;
  errno = EMFILE;
  FILE *file = handle < MOST_FILES ? fopen(path, mode) : NULL;
#ifdef HAS_POSIX
  struct stat status;
  if (file && fstat(fileno(file), &status) == 0 && S_ISDIR(status.st_mode)) {
    fclose(file);
    file = NULL;
    errno = EISDIR;
  }
#endif
  if (!file) {
    failure = errno;
    return FALSE;
  }
  if (*mode == 'w') setbuf(file, NULL);
  files[handle] = file;
  return INTEGER(handle);
}
// )@@

// @@(feature c/close
// The standard streams stay open, since the machine reports its own errors on them.
static Value close_file(long handle) {
  flush();
  if (handle > STANDARD_ERROR && files[handle]) {
    FILE *file = files[handle];
    files[handle] = NULL;
    if (fclose(file)) fail_on(handle, FAILED_CLOSE, "close: cannot close", "");
  }
  return FALSE;
}
// )@@

// @@(feature ##file-exists? (use c/path)
// C can only ask whether a file opens, so without POSIX one that is unreadable counts as missing.
static int exists(const char *path) {
#ifdef HAS_POSIX
  return access(path, F_OK) == 0;
#else
  FILE *file = fopen(path, "rb");
  return file && fclose(file) == 0;
#endif
}
// )@@

// @@(feature ##delete-file (use c/path)
// C's own way also removes a folder that is empty.
static int is_deleted(const char *path) {
#ifdef HAS_POSIX
  int result = unlink(path);
#else
  int result = remove(path);
#endif
  if (result != 0) failure = errno;
  return result == 0;
}
// )@@

// ---- The command line and the environment ----

static char **command_line; // @@(feature ##command-line)@@

// @@(feature ##environment
// C itself cannot list the environment, so it is empty where POSIX does not supply it.
#ifdef HAS_POSIX
extern char **environ;
#else
static char *environ[] = {NULL};
#endif
// )@@

// @@(feature c/bytes
static Value list_bytes(const char *text) {
  Value bytes = NIL;
  for (size_t length = strlen(text); length > 0; length--) {
    bytes = make_rib(INTEGER((unsigned char)text[length - 1]), bytes, INTEGER(PAIR));
  }
  return bytes;
}
// )@@

// @@(feature c/words (use c/bytes)
// Gives a list of bytes for each string of an array that ends with NULL.
static Value list_words(char **words) {
  size_t count = 0;
  while (words[count]) count++;
  Value list = NIL;
  while (count > 0) list = make_rib(list_bytes(words[--count]), list, INTEGER(PAIR));
  return list;
}
// )@@

// ---- Primitives ----
//
// A primitive is statements that find their arguments in `arguments`, and return a value.

static Value arguments[3];

static inline void take(int count) {
  while (count > 0) arguments[--count] = pop();
}

// @@(feature ##apply
static void push_arguments(Value list) {
  long count = 0;
  for (; list != NIL; list = FIELD(list, 1), count++) push(FIELD(list, 0));
  push(INTEGER(count)); // @@(feature arity-check)@@
}
// )@@

// @@(location decl)@@

// Gives NO_VALUE to ask for a call of arguments[0], whose own arguments are then on the stack.
static Value call_primitive(long index) {
  switch (index) {
  // @@(primitives (gen "  case " index ": { take(" arity ");\n" body "    return FALSE; }\n")
  case 0: take(3); // @@(primitive (##rib a b c)
    return make_rib(arguments[0], arguments[1], arguments[2]);
    // )@@
  case 1: take(1); // @@(primitive (##id a)
    return arguments[0];
    // )@@
  case 2: take(2); // @@(primitive (##arg1 a b)
    return arguments[0];
    // )@@
  case 3: take(2); // @@(primitive (##arg2 a b)
    return arguments[1];
    // )@@
  case 4: take(1); // @@(primitive (##close procedure)
    return make_rib(FIELD(arguments[0], 0), stack, INTEGER(PROCEDURE));
    // )@@
  case 5: take(1); // @@(primitive (##rib? a)
    return BOOLEAN(IS_RIB(arguments[0]));
    // )@@
  case 6: take(1); // @@(primitive (##field0 rib)
    return FIELD(arguments[0], 0);
    // )@@
  case 7: take(1); // @@(primitive (##field1 rib)
    return FIELD(arguments[0], 1);
    // )@@
  case 8: take(1); // @@(primitive (##field2 rib)
    return FIELD(arguments[0], 2);
    // )@@
  case 9: take(2); // @@(primitive (##field0-set! rib value)
    return FIELD(arguments[0], 0) = arguments[1];
    // )@@
  case 10: take(2); // @@(primitive (##field1-set! rib value)
    return FIELD(arguments[0], 1) = arguments[1];
    // )@@
  case 11: take(2); // @@(primitive (##field2-set! rib value)
    return FIELD(arguments[0], 2) = arguments[1];
    // )@@
  case 12: take(2); // @@(primitive (##eqv? a b)
    return BOOLEAN(arguments[0] == arguments[1]);
    // )@@
  case 13: take(2); // @@(primitive (##< a b)
    return BOOLEAN(NUMBER(arguments[0]) < NUMBER(arguments[1]));
    // )@@
  case 14: take(2); // @@(primitive (##+ a b)
    return arguments[0] + arguments[1];
    // )@@
  case 15: take(2); // @@(primitive (##- a b)
    return arguments[0] - arguments[1];
    // )@@
  case 16: take(2); // @@(primitive (##* a b)
    return (Value)((unsigned long)(arguments[0] >> 1) * arguments[1]);
    // )@@
  case 17: take(2); // @@(primitive (##quotient a b)
    if (NUMBER(arguments[1]) == 0) stop("division by zero");
    return INTEGER(NUMBER(arguments[0]) / NUMBER(arguments[1]));
    // )@@
  case 18: take(0); // @@(primitive (##getchar) (use c/input)
    return read_byte(STANDARD_INPUT, INTEGER(-1));
    // )@@
  case 19: take(1); // @@(primitive (##putchar byte) (use c/output)
    return write_byte(arguments[0], STANDARD_OUTPUT);
    // )@@
  case 20: take(1); // @@(primitive (##exit status)
    return leave(NUMBER(arguments[0]));
    // )@@
  case 21: take(2); // @@(primitive (##apply procedure list)
    push_arguments(arguments[1]);
    return NO_VALUE;
    // )@@
  case 22: take(0); // @@(primitive (##stdin-fd)
    return INTEGER(STANDARD_INPUT);
    // )@@
  case 23: take(0); // @@(primitive (##stdout-fd)
    return INTEGER(STANDARD_OUTPUT);
    // )@@
  case 24: take(1); // @@(primitive (##get-fd-input-file name) (use c/open)
    return open_file(arguments[0], "rb");
    // )@@
  case 25: take(1); // @@(primitive (##get-fd-output-file name) (use c/open)
    return open_file(arguments[0], "wb");
    // )@@
  case 26: take(1); // @@(primitive (##read-char-fd handle) (use c/input)
    return read_byte(NUMBER(arguments[0]), NIL);
    // )@@
  case 27: take(2); // @@(primitive (##write-char-fd byte handle) (use c/output)
    return write_byte(arguments[0], NUMBER(arguments[1]));
    // )@@
  case 28: take(1); // @@(primitive (##close-input-fd handle) (use c/close)
    return close_file(NUMBER(arguments[0]));
    // )@@
  case 29: take(1); // @@(primitive (##close-output-fd handle) (use c/close)
    return close_file(NUMBER(arguments[0]));
    // )@@
  case 30: take(0); // @@(primitive (##stderr-fd)
    return INTEGER(STANDARD_ERROR);
    // )@@
  case 31: take(0); // @@(primitive (##flush)
    flush();
    return FALSE;
    // )@@
  case 32: take(1); // @@(primitive (##on-fault handler) (use c/faults)
    return fault_handler = arguments[0];
    // )@@
  case 33: take(0); // @@(primitive (##command-line) (use c/words)
    return list_words(command_line);
    // )@@
  case 34: take(0); // @@(primitive (##environment) (use c/words)
    return list_words(environ);
    // )@@
  case 35: take(1); // @@(primitive (##file-exists? name)
    const char *sought = path_of(arguments[0]);
    return BOOLEAN(sought && exists(sought));
    // )@@
  case 36: take(1); // @@(primitive (##delete-file name)
    const char *path = path_of(arguments[0]);
    return BOOLEAN(path && is_deleted(path));
    // )@@
  case 37: take(0); // @@(primitive (##failure-reason) (use c/bytes)
    return list_bytes(strerror(failure));
    // )@@
  case 38: take(1); // @@(primitive (##integer->float a) (use c/floats)
    return to_float((double)NUMBER(arguments[0]));
    // )@@
  case 39: take(1); // @@(primitive (##float->integer a) (use c/floats)
    return INTEGER((long)FLOAT(0));
    // )@@
  case 40: take(2); // @@(primitive (##float-compare a b) (use c/floats)
    return FLOAT(0) < FLOAT(1) ? INTEGER(-1) : FLOAT(0) > FLOAT(1) ? INTEGER(1)
           : FLOAT(0) == FLOAT(1) ? INTEGER(0) : FALSE;
    // )@@
  case 41: take(2); // @@(primitive (##float-add a b) (use c/floats)
    return to_float(FLOAT(0) + FLOAT(1));
    // )@@
  case 42: take(2); // @@(primitive (##float-subtract a b) (use c/floats)
    return to_float(FLOAT(0) - FLOAT(1));
    // )@@
  case 43: take(2); // @@(primitive (##float-multiply a b) (use c/floats)
    return to_float(FLOAT(0) * FLOAT(1));
    // )@@
  case 44: take(2); // @@(primitive (##float-divide a b) (use c/floats)
    return to_float(FLOAT(0) / FLOAT(1));
    // )@@
  case 45: take(2); // @@(primitive (##float-power a b) (use c/floats)
    return to_float(pow(FLOAT(0), FLOAT(1)));
    // )@@
  case 46: take(2); // @@(primitive (##float-atan a b) (use c/floats)
    return to_float(atan2(FLOAT(0), FLOAT(1)));
    // )@@
  case 47: take(1); // @@(primitive (##float-sqrt a) (use c/floats)
    return to_float(sqrt(FLOAT(0)));
    // )@@
  case 48: take(1); // @@(primitive (##float-exp a) (use c/floats)
    return to_float(exp(FLOAT(0)));
    // )@@
  case 49: take(1); // @@(primitive (##float-log a) (use c/floats)
    return to_float(log(FLOAT(0)));
    // )@@
  case 50: take(1); // @@(primitive (##float-sin a) (use c/floats rough-angles)
    return to_float(sin(FLOAT(0)));
    // )@@
  case 51: take(1); // @@(primitive (##float-cos a) (use c/floats rough-angles)
    return to_float(cos(FLOAT(0)));
    // )@@
  case 52: take(1); // @@(primitive (##float-tan a) (use c/floats rough-angles)
    return to_float(tan(FLOAT(0)));
    // )@@
  case 53: take(1); // @@(primitive (##float-asin a) (use c/floats)
    return to_float(asin(FLOAT(0)));
    // )@@
  case 54: take(1); // @@(primitive (##float-acos a) (use c/floats)
    return to_float(acos(FLOAT(0)));
    // )@@
  // )@@
  }
  return FALSE;
}

// ---- The interpreter ----

// Gives the rib whose field 0 an operand names: a symbol, or a cell of the stack.
static inline Value locate(Value operand) {
  if (IS_RIB(operand)) return operand;
  Value cell = stack;
  for (; operand > 0; operand -= INTEGER(1)) cell = FIELD(cell, 1);
  return cell;
}

// After a jump there is no next instruction, and the current continuation says where to go on.
static inline void return_if_jumping(void) {
  if (IS_RIB(instruction)) return;
  while (FIELD(stack, 2) == 0) stack = FIELD(stack, 1);
  instruction = FIELD(stack, 2);
  stack = FIELD(stack, 0);
}

static inline void enter(Value procedure) {
  Value code = FIELD(procedure, 0);
  long required = FIELD(code, 0) >> 2;
  Value continuation = make_rib(0, procedure, 0);
  Value frame = continuation;
  // @@(feature arity-check
  long given = pop() >> 1;
  int has_rest = FIELD(code, 0) >> 1 & 1;
  if (has_rest ? given < required : given != required) {
    fault(WRONG_COUNT, procedure, given, "wrong number of arguments");
  }
  // @@(feature rest-param
  if (has_rest) {
    Value rest = NIL;
    for (; given > required; given--) rest = make_rib(pop(), rest, INTEGER(PAIR));
    frame = make_rib(rest, frame, INTEGER(PAIR));
  }
  // )@@
  // )@@
  for (; required > 0; required--) frame = make_rib(pop(), frame, INTEGER(PAIR));
  return_if_jumping();
  FIELD(continuation, 0) = stack;
  FIELD(continuation, 2) = instruction;
  stack = frame;
  instruction = FIELD(code, 2);
}

static inline void call(Value procedure) {
  for (;; procedure = arguments[0]) {
    // @@(feature c/faults
    if (!IS_RIB(procedure) || FIELD(procedure, 2) != INTEGER(PROCEDURE)) {
      fault(NOT_A_PROCEDURE, procedure, 0, "not a procedure");
    }
    // )@@
    if (IS_RIB(FIELD(procedure, 0))) {
      enter(procedure);
      return;
    }
    pop(); // @@(feature (and arity-check (not prim-no-arity)))@@
    Value result = call_primitive(FIELD(procedure, 0) >> 1);
    if (result != NO_VALUE) {
      return_if_jumping();
      push(result);
      return;
    }
  }
}

static void run(void) {
  for (;;) {
    if (used >= next_collection) collect();
    Value operation = FIELD(instruction, 0), operand = FIELD(instruction, 1);
    instruction = FIELD(instruction, 2);
    switch (operation >> 1) {
    case CALL:
      call(FIELD(locate(operand), 0));
      break;
    case SET:
      operand = locate(operand);
      FIELD(operand, 0) = pop();
      break;
    case GET:
      push(FIELD(locate(operand), 0));
      break;
    case CONSTANT:
      push(operand);
      break;
    case IF:
      if (pop() != FALSE) instruction = operand;
      break;
    default:
      leave(0);
    }
  }
}

int main(int word_count, char **words) {
  (void)word_count;
  (void)words;
  command_line = words; // @@(feature ##command-line)@@
  files[STANDARD_INPUT] = stdin;
  files[STANDARD_OUTPUT] = stdout;
  files[STANDARD_ERROR] = stderr;
  setbuf(stdout, NULL);
  // FALSE, TRUE and NIL. Field 0 makes FALSE the halt instruction too.
  for (int count = 0; count < 3; count++) make_rib(INTEGER(HALT), 0, INTEGER(SPECIAL));
  instruction = read_program();
  stack = make_rib(0, 0, FALSE);
  // @@(location start)@@
  setjmp(interpreter); // @@(feature c/faults)@@
  run();
  return 0;
}
