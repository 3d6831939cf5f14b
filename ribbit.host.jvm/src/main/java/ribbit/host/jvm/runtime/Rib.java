package ribbit.host.jvm.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Every value but an integer, which is the first of Integer, Long and BigInteger that holds it. */
public class Rib {
  /** Small boxed integers are unique, so tags can be compared as references. */
  public static final Object PAIR = 0;

  public static final Object PROCEDURE = 1;
  public static final Rib FALSE = new Rib(5, 5, 5);
  public static final Rib TRUE = new Rib(5, 5, 5);
  public static final Rib EMPTY_LIST = new Rib(5, 5, 5);

  public Object field0;
  public Object field1;
  public Object field2;

  public Rib(Object field0, Object field1, Object field2) {
    this.field0 = field0;
    this.field1 = field1;
    this.field2 = field2;
  }

  static Object listOf(Object[] items, int from) {
    Object list = EMPTY_LIST;
    for (int i = items.length - 1; i >= from; i--) {
      list = new Rib(items[i], list, PAIR);
    }
    return list;
  }

  static Object listOf(byte[] bytes) {
    Object list = EMPTY_LIST;
    for (int i = bytes.length - 1; i >= 0; i--) {
      list = new Rib(bytes[i] & 0xFF, list, PAIR);
    }
    return list;
  }

  static Object[] itemsOf(Object list) {
    int count = 0;
    for (Object rest = list; rest != EMPTY_LIST; rest = ((Rib) rest).field1) {
      count++;
    }
    Object[] items = new Object[count];
    Object rest = list;
    for (int i = 0; i < count; i++, rest = ((Rib) rest).field1) {
      items[i] = ((Rib) rest).field0;
    }
    return items;
  }

  /** Returns a symbol whose name is the UTF-8 of a text, and which is in no table. */
  static Rib symbol(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return new Rib(FALSE, new Rib(listOf(bytes), bytes.length, 3), 2);
  }

  /** Decodes a string that is a list of bytes. */
  static String textOf(Object byteString) {
    Object[] items = itemsOf(((Rib) byteString).field0);
    byte[] bytes = new byte[items.length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = ((Integer) items[i]).byteValue();
    }
    return new String(bytes, UTF_8);
  }
}
