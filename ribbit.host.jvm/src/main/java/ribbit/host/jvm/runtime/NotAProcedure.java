package ribbit.host.jvm.runtime;

/** Faults when it is called. */
final class NotAProcedure extends Procedure {
  private NotAProcedure(Object value) {
    super(0, 1, value, null);
  }

  static Procedure standIn(Object value) {
    return new NotAProcedure(value);
  }

  @Override
  public Object enter(Object[] arguments, int depth) {
    return resume(null, field0);
  }

  @Override
  public Object resume(Frame frame, Object value) {
    throw Fault.of(Fault.NOT_A_PROCEDURE, value, 0, "call of a non-procedure");
  }
}
