package ribbit.host.jvm.runtime;

import java.util.Arrays;

/**
 * A closure. A generated class may hold many procedures, and picks one by {@link #id}. One or two
 * captured values are in the first two fields; with more, the second is an array of the others.
 *
 * <p>A call returns null while the stack is being moved to the heap; see {@link Machine}.
 */
public abstract class Procedure extends Rib {
  /** The most arguments that are passed without an array. */
  public static final int MOST_DIRECT = 4;

  public final int id;

  /** Twice the number of required arguments, plus 1 if there may be more. */
  final int arity;

  protected Procedure(int id, int arity, Object first, Object second) {
    super(first, second, PROCEDURE);
    this.id = id;
    this.arity = arity;
  }

  /** Runs this procedure on arguments that fit it, with any rest list as the last. */
  public abstract Object enter(Object[] arguments, int depth);

  /**
   * Carries on from where a procedure of this class paused, with the value that it waited for. A
   * class with no code of its own owns no frames.
   */
  public Object resume(Frame frame, Object value) {
    return value;
  }

  public Object call(int depth) {
    return apply(new Object[0], depth);
  }

  public Object call(Object a, int depth) {
    return apply(new Object[] {a}, depth);
  }

  public Object call(Object a, Object b, int depth) {
    return apply(new Object[] {a, b}, depth);
  }

  public Object call(Object a, Object b, Object c, int depth) {
    return apply(new Object[] {a, b, c}, depth);
  }

  public Object call(Object a, Object b, Object c, Object d, int depth) {
    return apply(new Object[] {a, b, c, d}, depth);
  }

  /** Calls this procedure. It may keep the array. */
  public final Object apply(Object[] arguments, int depth) {
    int required = arity >> 1;
    if (arity == 2 * arguments.length) {
      return enter(arguments, depth);
    }
    if (arity % 2 == 0 || arguments.length < required) {
      throw Fault.of(Fault.WRONG_COUNT, this, arguments.length, "wrong number of arguments");
    }
    Object[] fitted = Arrays.copyOf(arguments, required + 1);
    fitted[required] = listOf(arguments, required);
    return enter(fitted, depth);
  }

  /** Stands in for an operator that is no procedure, so that the arguments are evaluated first. */
  public static Procedure of(Object operator) {
    return operator instanceof Procedure procedure ? procedure : NotAProcedure.standIn(operator);
  }
}
