package ribbit.host.jvm.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Abandons the JVM's stack, to make a call that never returns or to end the program. */
public final class Fault extends RuntimeException {
  static final int NOT_A_PROCEDURE = 0;
  static final int WRONG_COUNT = 1;
  static final int OUT_OF_MEMORY = 2;
  static final int WRITE_FAILED = 3;
  static final int INTERRUPTED = 4;
  static final int FOREIGN = 5;
  static final int READ_FAILED = 6;
  static final int CLOSE_FAILED = 7;
  static final int TOO_DEEP = 8;

  public static final int ERROR_STATUS = 70;

  private static final long serialVersionUID = 1;

  /** The library's procedure for faults, or null. */
  static Object handler;

  /** Why the latest operation on a file to fail did so. */
  static String reason;

  /** The procedure to call, or null to exit. */
  final transient Object target;

  /** The arguments, or the exit status. */
  final transient Object[] arguments;

  public Fault(Object target, Object... arguments) {
    super(null, null, false, false);
    this.target = target;
    this.arguments = arguments;
  }

  /** Reports to the library's handler, or if there is none ends the program with the message. */
  static Fault of(int kind, Object value, int count, String message) {
    return handler == null ? stop(message) : new Fault(handler, kind, value, count);
  }

  static Fault outOfMemory() {
    return of(OUT_OF_MEMORY, 0, 0, "out of memory");
  }

  /** The cause is an exception, as Scheme holds it, or 0. */
  static Fault foreign(String message, Object cause) {
    return handler == null
        ? stop(message)
        : new Fault(handler, FOREIGN, Rib.symbol(message), cause);
  }

  /** Reports a failure on a handle. With no handler, only the console has a name. */
  static Fault onHandle(int kind, int handle, String action, String console, String why) {
    reason = why;
    return of(kind, handle, 0, action + (handle > 2 ? "a file" : console) + ": " + why);
  }

  public static Object lastReason() {
    return Rib.listOf(reason.getBytes(UTF_8));
  }

  /** Ends the program with a message, after whatever output can still be written. */
  static Fault stop(String message) {
    Output.drain();
    for (byte code : ("error: " + message + "\n").getBytes(UTF_8)) {
      Output.write(code & 0xFF, 2);
    }
    return new Fault(null, ERROR_STATUS);
  }

  public static Object setHandler(Object procedure) {
    handler = procedure;
    return procedure;
  }

  @SuppressWarnings("DoNotCallSuggester") // Generated code calls it, as a primitive.
  public static Object exit(Object status) {
    throw new Fault(null, status);
  }
}
