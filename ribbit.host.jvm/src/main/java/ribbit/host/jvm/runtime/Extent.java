package ribbit.host.jvm.runtime;

/**
 * One call from Java back into Scheme. Its first field holds the procedure until it is over. A
 * continuation from inside it can be resumed even then, as {@code guard} does to raise again, and
 * fails only if it comes to return to Java.
 */
final class Extent extends Procedure {
  /** What has left the latest one, until Java returns, since that may catch it; or null. */
  private static Fault leaving;

  private Extent(Object procedure) {
    super(0, 1, procedure, null);
  }

  // A fault is a transfer of control that is under way, and has no stack trace to keep alive.
  @SuppressWarnings("StaticAssignmentOfThrowable")
  static Object call(Object procedure, Object[] arguments) {
    if (leaving != null) {
      throw leaving;
    }
    Rib outer = Machine.extent;
    Extent own = new Extent(procedure);
    Machine.extent = own;
    try {
      // The loop may be Java's, and the procedure too small to look up from its work.
      if (Machine.limit < 0) {
        Machine.afterUnwinding(null);
      }
      return complete(new Fault(own, arguments));
    } catch (Fault fault) {
      leaving = fault;
      throw fault;
    } finally {
      own.field0 = null;
      Machine.extent = outer;
    }
  }

  /** Returns what is leaving, or null, and forgets it. */
  @SuppressWarnings("StaticAssignmentOfThrowable")
  static Fault takeLeaving() {
    Fault fault = leaving;
    leaving = null;
    return fault;
  }

  /** Makes a call, and those that faults ask for. It throws one that ends or leaves the extent. */
  static Object complete(Fault first) {
    for (Fault call = first; ; ) {
      try {
        return Machine.complete(((Procedure) call.target).apply(call.arguments, 0));
      } catch (Fault fault) {
        if (fault.target == null
            || (fault.target instanceof Resumption escape && Machine.isOutside(escape.field0))) {
          throw fault;
        }
        call = fault;
      }
    }
  }

  @Override
  public Object enter(Object[] arguments, int depth) {
    Object value = Machine.apply(field0, arguments[0], depth);
    return value == null ? Machine.save(this, 0, null) : value;
  }

  @Override
  public Object resume(Frame frame, Object value) {
    if (Machine.extent != this) {
      throw Fault.foreign("cannot return again to a call from Java", 0);
    }
    return value;
  }
}
