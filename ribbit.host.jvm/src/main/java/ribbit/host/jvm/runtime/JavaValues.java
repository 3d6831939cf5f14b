package ribbit.host.jvm.runtime;

import java.math.BigInteger;
import java.util.Arrays;

/** What a value of Scheme is to Java, and the other way round, where no type is asked for. */
public final class JavaValues {
  public static final int SYMBOL = 2;
  public static final int STRING = 3;
  public static final int VECTOR = 4;
  public static final int CHARACTER = 6;
  public static final int OPAQUE = 14;
  public static final int RATIO = 51;
  public static final int BYTEVECTOR = 53;

  /** Whether strings are arrays of code points, as in the checked library, or lists of bytes. */
  public static boolean hasUnicode;

  /** Whether the library has floats. Without them, a Double or a Float is an opaque object. */
  public static boolean hasFloats;

  private JavaValues() {}

  public static boolean has(Object value, int tag) {
    return Core.isTagged(value, tag);
  }

  /** Wraps an object that Scheme can only hold and hand back. Java's null is one that holds #f. */
  public static Rib opaque(Object object) {
    return new Rib(object == null ? Rib.FALSE : object, 0, OPAQUE);
  }

  public static Object toScheme(Object value) {
    if (value == null || value instanceof Boolean) {
      return Core.truth(Boolean.TRUE.equals(value));
    }
    if (value instanceof Integer
        || value instanceof Long
        || value instanceof Short
        || value instanceof Byte) {
      return Integers.of(((Number) value).longValue());
    }
    if (hasFloats && (value instanceof Double || value instanceof Float)) {
      return new Flonum(((Number) value).doubleValue());
    }
    if (value instanceof Character character) {
      return new Rib((int) character, 0, CHARACTER);
    }
    if (value instanceof String text) {
      Object[] codes = text.codePoints().boxed().toArray();
      return hasUnicode ? new Rib(codes, codes.length, STRING) : Rib.symbol(text).field1;
    }
    if (value instanceof BigInteger big) {
      return Integers.normalise(big);
    }
    if (value instanceof Spelled spelled) {
      return spelled.value;
    }
    if (value instanceof ListView view) {
      return view.list;
    }
    return value instanceof Rib ? value : Entrance.installed.adopt(value);
  }

  /** Returns what Java gets as an Object. {@link #toScheme} turns that back into the value. */
  public static Object toJava(Object value) {
    if (value == Rib.TRUE || value == Rib.FALSE) {
      return value == Rib.TRUE;
    }
    if (!(value instanceof Rib rib)) {
      return value instanceof Long ? Integers.big(value) : value;
    }
    if (rib instanceof Flonum number) {
      return number.value;
    }
    if (has(rib, CHARACTER) && Character.isBmpCodePoint((Integer) rib.field0)) {
      return (char) ((Integer) rib.field0).intValue();
    }
    if (has(rib, STRING)) {
      return textOf(rib);
    }
    if (has(rib, OPAQUE)) {
      return rib.field0 == Rib.FALSE ? null : rib.field0;
    }
    if (has(rib, SYMBOL) || has(rib, RATIO)) {
      return new Spelled(rib);
    }
    return isList(rib) ? new ListView(rib) : rib;
  }

  /** Returns the text of a string or a symbol. */
  public static String textOf(Rib value) {
    if (has(value, SYMBOL)) {
      // A name has its bytes, or else a string in the place of its length.
      Rib name = (Rib) value.field1;
      return textOf(name.field0 == Rib.FALSE ? (Rib) name.field1 : name);
    }
    if (!(value.field0 instanceof Object[])) {
      return Rib.textOf(value);
    }
    StringBuilder text = new StringBuilder();
    for (Object code : elementsOf(value)) {
      text.appendCodePoint((Integer) code);
    }
    return text.toString();
  }

  /** Returns a copy of what a list, a vector or a bytevector holds, and for anything else null. */
  public static Object[] itemsOf(Object value) {
    if (has(value, VECTOR) || has(value, BYTEVECTOR)) {
      return elementsOf((Rib) value);
    }
    return isList(value) ? Rib.itemsOf(value) : null;
  }

  private static Object[] elementsOf(Rib sequence) {
    return sequence.field0 instanceof Object[] array
        ? Arrays.copyOf(array, (Integer) sequence.field1)
        : Rib.itemsOf(sequence.field0);
  }

  public static Object listOf(Object... items) {
    return Rib.listOf(items, 0);
  }

  /** A second walk at half the pace is overtaken only in a cycle. */
  private static boolean isList(Object value) {
    Object rest = value;
    Object slow = value;
    for (boolean isEven = false; has(rest, 0); isEven = !isEven) {
      rest = ((Rib) rest).field1;
      slow = isEven ? ((Rib) slow).field1 : slow;
      if (rest == slow) {
        return false;
      }
    }
    return rest == Rib.EMPTY_LIST;
  }

  /** An object gets a new wrapper each time that Java gives it. */
  public static boolean isEquivalent(Object a, Object b) {
    if (has(a, OPAQUE) && has(b, OPAQUE)) {
      return ((Rib) a).field0 == ((Rib) b).field0;
    }
    return Numbers.isEquivalent(a, b);
  }

  public static Object numberOf(Object value) {
    return Core.numberOf(has(value, OPAQUE) ? ((Rib) value).field0 : value);
  }
}
