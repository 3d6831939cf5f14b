package ribbit.host.jvm.runtime;

/**
 * Every primitive by which an embedded program could reach beyond its own data and its console. In
 * a restricted {@link Instance}, each finds nothing there.
 */
public final class Confined {
  private static final String REASON = "not allowed in a restricted engine";

  private Confined() {}

  private static boolean isRefused() {
    if (Instance.current().isRestricted) {
      Fault.reason = REASON;
      return true;
    }
    return false;
  }

  public static Object openForReading(Object name) {
    return isRefused() ? Rib.FALSE : Storage.openForReading(name);
  }

  public static Object openForWriting(Object name) {
    return isRefused() ? Rib.FALSE : Storage.openForWriting(name);
  }

  public static Object openForAppending(Object name) {
    return isRefused() ? Rib.FALSE : Storage.openForAppending(name);
  }

  public static boolean isPresent(Object name) {
    return !isRefused() && Storage.isPresent(name);
  }

  public static boolean isDeleted(Object name) {
    return !isRefused() && Storage.isDeleted(name);
  }

  public static Object variables() {
    return isRefused() ? Rib.EMPTY_LIST : Environment.variables();
  }

  public static Object request(Object name, Object arguments) {
    if (isRefused()) {
      throw Fault.foreign(JavaValues.textOf((Rib) name) + ": " + REASON, 0);
    }
    return JavaLibrary.request(name, arguments);
  }

  public static Object describe(Object value) {
    return isRefused() ? Rib.FALSE : JavaLibrary.describe(value);
  }

  /** No instance has the process's terminal. */
  public static boolean isTerminal(Object handle) {
    return false;
  }

  public static Object controlTerminal(Object request) {
    return Rib.FALSE;
  }
}
