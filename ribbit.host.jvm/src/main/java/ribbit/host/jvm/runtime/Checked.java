package ribbit.host.jvm.runtime;

import java.util.HashMap;
import java.util.Map;

/** The checked library's accelerators. They defer only errors, so a deferral never returns. */
public final class Checked {
  private static final Object STRING = 3;
  private static final Object VECTOR = 4;
  private static final Object CHARACTER = 6;

  static Map<String, Object> fallbacks = new HashMap<>();

  private Checked() {}

  public static Object setFallback(Object procedure, String primitive) {
    fallbacks.put(primitive, procedure);
    return procedure;
  }

  static Procedure fallback(String primitive) {
    return (Procedure) fallbacks.get(primitive);
  }

  static Fault defer(String primitive, Object... arguments) {
    return new Fault(fallbacks.get(primitive), arguments);
  }

  public static Object car(Object value) {
    if (value instanceof Rib pair && pair.field2 == Rib.PAIR) {
      return pair.field0;
    }
    throw defer("##car", value);
  }

  public static Object cdr(Object value) {
    if (value instanceof Rib pair && pair.field2 == Rib.PAIR) {
      return pair.field1;
    }
    throw defer("##cdr", value);
  }

  public static boolean isEquivalent(Object a, Object b) {
    if (a instanceof Rib x && x.field2 == CHARACTER) {
      return b instanceof Rib y && y.field2 == CHARACTER && x.field0.equals(y.field0);
    }
    return Core.isSame(a, b);
  }

  private static boolean hasIndex(Object value, Object tag, Object index) {
    return value instanceof Rib vector
        && vector.field2 == tag
        && index instanceof Integer at
        && at >= 0
        && at < ((Object[]) vector.field0).length;
  }

  public static Object vectorRef(Object vector, Object index) {
    if (hasIndex(vector, VECTOR, index)) {
      return Core.element(((Rib) vector).field0, index);
    }
    throw defer("##vector-ref", vector, index);
  }

  public static Object stringCode(Object string, Object index) {
    if (hasIndex(string, STRING, index)) {
      return Core.element(((Rib) string).field0, index);
    }
    throw defer("##string-code", string, index);
  }

  public static Object vectorSet(Object vector, Object index, Object value) {
    if (hasIndex(vector, VECTOR, index)) {
      return Core.setElement(((Rib) vector).field0, index, value);
    }
    throw defer("##vector-set!", vector, index, value);
  }
}
