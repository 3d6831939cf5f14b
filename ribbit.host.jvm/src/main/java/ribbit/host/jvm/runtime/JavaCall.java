package ribbit.host.jvm.runtime;

import java.io.InterruptedIOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * One call of Java. Its maker offers each overload, asks which fits best, calls that with the
 * converted arguments, and hands over the result or the exception.
 */
public final class JavaCall {
  /** Says of an overload that its first parameter is the receiver, and so never null. */
  public static final int RECEIVER = 1;

  public static final int VARARGS = 2;

  /** As in Java, arguments are gathered into an array only if nothing takes them as they are. */
  private static final int GATHERED = 1 << 16;

  private static final int MOST_CAUSES = 100;

  private final String name;
  final Object[] arguments;
  private final Entrance entrance = Entrance.installed;
  private final List<Class<?>[]> overloads = new ArrayList<>();

  /** For each vector that Java has as an array: the vector, the array, and a copy of that. */
  private final List<Object[]> lent = new ArrayList<>();

  private int best;
  private int bestFit = JavaTypes.UNFIT;
  private Class<?>[] bestTypes;

  /** Errors are reported under the name. */
  public JavaCall(String name, Object[] arguments) {
    this.name = name;
    this.arguments = arguments;
  }

  public void offer(Class<?>[] parameters, int traits) {
    int last = parameters.length - 1;
    if (parameters.length == arguments.length) {
      weigh(parameters, traits, 0);
    }
    if ((traits & VARARGS) != 0 && arguments.length >= last) {
      Class<?>[] each = Arrays.copyOf(parameters, arguments.length);
      Arrays.fill(each, last, each.length, parameters[last].getComponentType());
      weigh(each, traits, GATHERED);
    }
    overloads.add(parameters);
  }

  /** Of two that fit equally, the one with the narrower types wins, or else the first. */
  private void weigh(Class<?>[] types, int traits, int handicap) {
    int fit = handicap;
    boolean isNarrower = bestTypes != null;
    for (int i = 0; i < types.length && fit < JavaTypes.UNFIT; i++) {
      fit += JavaTypes.fit(arguments[i], types[i]);
      isNarrower = isNarrower && bestTypes[i].isAssignableFrom(types[i]);
    }
    if ((traits & RECEIVER) != 0 && arguments[0] == Rib.FALSE && !types[0].isInstance(false)) {
      return;
    }
    if (fit < bestFit || (fit == bestFit && isNarrower)) {
      best = overloads.size();
      bestFit = fit;
      bestTypes = types;
    }
  }

  /** Returns the number of the overload to call. */
  public int choose() {
    if (bestTypes == null) {
      StringJoiner expected = new StringJoiner(" or ");
      for (Class<?>[] parameters : overloads) {
        StringJoiner names = new StringJoiner(", ", "(", ")");
        for (Class<?> type : parameters) {
          names.add(type.getSimpleName());
        }
        expected.add(names.toString());
      }
      throw Fault.foreign(name + ": expected arguments that Java takes as " + expected, 0);
    }
    // Java code may print too.
    Output.flush();
    entrance.callJava();
    return best;
  }

  public Object argument(int index) {
    Class<?>[] parameters = overloads.get(best);
    if (bestFit >= GATHERED && index == parameters.length - 1) {
      return JavaTypes.arrayOf(arguments, index, parameters[index]);
    }
    Object converted = JavaTypes.convert(arguments[index], parameters[index]);
    if (parameters[index].isArray()
        && arguments[index] instanceof Rib vector
        && vector.field0 instanceof Object[]
        && !JavaValues.has(vector, JavaValues.OPAQUE)) {
      int length = Array.getLength(converted);
      Object before = Array.newInstance(parameters[index].getComponentType(), length);
      System.arraycopy(converted, 0, before, 0, length);
      lent.add(new Object[] {vector, converted, before});
    }
    return converted;
  }

  /** Also gives each vector the changes that Java has made in its array. */
  public Object result(Object value) {
    entrance.returnFromJava();
    for (Object[] loan : lent) {
      Rib vector = (Rib) loan[0];
      for (int i = 0; i < Array.getLength(loan[1]); i++) {
        Object item = Array.get(loan[1], i);
        if (!Objects.equals(item, Array.get(loan[2], i))) {
          ((Object[]) vector.field0)[i] =
              JavaValues.has(vector, JavaValues.BYTEVECTOR)
                  ? (Object) ((Byte) item & 0xFF)
                  : JavaValues.toScheme(item);
        }
      }
    }
    return JavaValues.toScheme(value);
  }

  /** Returns what to throw. Scheme may be leaving a callback, which Java may have wrapped. */
  public Fault failure(Throwable thrown) {
    entrance.returnFromJava();
    Throwable cause = thrown;
    for (int i = 0; cause != null && i < MOST_CAUSES; i++, cause = cause.getCause()) {
      if (cause instanceof Fault fault) {
        return fault;
      }
      if (cause instanceof InterruptedException
          || cause.getClass() == InterruptedIOException.class) {
        entrance.noteInterrupt();
      }
    }
    return Fault.foreign(
        name + ": " + thrown.toString().replace('\n', ' '), JavaValues.opaque(thrown));
  }
}
