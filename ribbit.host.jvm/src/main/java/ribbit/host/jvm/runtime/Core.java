package ribbit.host.jvm.runtime;

import java.util.Arrays;

/** The primitives that every host has. A method whose name starts with "is" is a test. */
public final class Core {
  private Core() {}

  public static Object truth(boolean value) {
    return value ? Rib.TRUE : Rib.FALSE;
  }

  public static Object rib(Object field0, Object field1, Object field2) {
    return new Rib(field0, field1, field2);
  }

  public static Object push(Object list, Object item) {
    return new Rib(item, list, Rib.PAIR);
  }

  public static Object identity(Object value) {
    return value;
  }

  public static Object first(Object first, Object second) {
    return first;
  }

  public static Object second(Object first, Object second) {
    return second;
  }

  public static boolean isRib(Object value) {
    return value instanceof Rib;
  }

  public static boolean isTagged(Object value, Object tag) {
    return value instanceof Rib rib && rib.field2 == tag;
  }

  public static Object field0(Object rib) {
    return ((Rib) rib).field0;
  }

  public static Object field1(Object rib) {
    return ((Rib) rib).field1;
  }

  public static Object field2(Object rib) {
    return ((Rib) rib).field2;
  }

  public static Object setField0(Object rib, Object value) {
    ((Rib) rib).field0 = value;
    return value;
  }

  public static Object setField1(Object rib, Object value) {
    ((Rib) rib).field1 = value;
    return value;
  }

  public static Object setField2(Object rib, Object value) {
    ((Rib) rib).field2 = value;
    return value;
  }

  public static boolean isSame(Object a, Object b) {
    if (a instanceof Integer small) {
      return small.equals(b);
    }
    return a == b || (!(a instanceof Rib) && a instanceof Number && a.equals(b));
  }

  /** The checked library compares an index with this, and that may be any integer. */
  public static boolean isLess(Object a, Object b) {
    if (a instanceof Integer x && b instanceof Integer y) {
      return x < y;
    }
    return ((Number) a).doubleValue() < ((Number) b).doubleValue();
  }

  public static Object add(Object a, Object b) {
    return (Integer) a + (Integer) b;
  }

  public static Object subtract(Object a, Object b) {
    return (Integer) a - (Integer) b;
  }

  public static Object multiply(Object a, Object b) {
    return (Integer) a * (Integer) b;
  }

  public static Object quotient(Object a, Object b) {
    return (Integer) a / (Integer) b;
  }

  public static Object numberOf(Object value) {
    return System.identityHashCode(value) & 0x1FFFFFFF;
  }

  public static Object makeArray(Object count, Object fill) {
    Object[] array = new Object[(Integer) count];
    Arrays.fill(array, fill);
    return array;
  }

  public static Object element(Object array, Object index) {
    return ((Object[]) array)[(Integer) index];
  }

  public static Object setElement(Object array, Object index, Object value) {
    ((Object[]) array)[(Integer) index] = value;
    return value;
  }
}
