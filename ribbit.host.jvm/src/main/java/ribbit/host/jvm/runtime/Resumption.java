package ribbit.host.jvm.runtime;

/** Resumes a continuation once a {@link Fault} has carried it out of the Java code in between. */
final class Resumption extends Procedure {
  Resumption(Rib continuation) {
    super(0, 2, continuation, null);
  }

  @Override
  public Object enter(Object[] arguments, int depth) {
    return resume(null, arguments[0]);
  }

  @Override
  public Object resume(Frame frame, Object value) {
    return Machine.resume(field0, value, 0);
  }
}
