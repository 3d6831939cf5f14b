package ribbit.host.jvm.runtime;

import java.nio.ByteBuffer;

/** Unchecked work on many elements at once. A sequence is a rib of an array and a length. */
public final class Sequences {
  private Sequences() {}

  private static Object[] elements(Object sequence) {
    return (Object[]) ((Rib) sequence).field0;
  }

  private static int length(Object sequence) {
    return (Integer) ((Rib) sequence).field1;
  }

  public static Object copy(Object target, Object source, Object offset) {
    int to = Math.max((Integer) offset, 0);
    int from = to - (Integer) offset;
    int count = Math.min(length(source) - from, length(target) - to);
    if (count > 0) {
      System.arraycopy(elements(source), from, elements(target), to, count);
    }
    return target;
  }

  public static Object compare(Object first, Object second) {
    Object[] left = elements(first);
    Object[] right = elements(second);
    int end = Math.min(length(first), length(second));
    for (int i = 0; i < end; i++) {
      int difference = (Integer) left[i] - (Integer) right[i];
      if (difference != 0) {
        return difference;
      }
    }
    return length(first) - length(second);
  }

  public static Object writeAscii(Object sequence, Object start, Object handle) {
    Object[] codes = elements(sequence);
    int end = length(sequence);
    int index = (Integer) start;
    while (index < end && (Integer) codes[index] < 128) {
      Output.write(codes[index++], handle);
    }
    return index;
  }

  /** Gives nothing of a buffer that {@link Lookahead} has given to another thread. */
  private static ByteBuffer buffered(Object handle) {
    Input input = Input.open.get(handle);
    return input == null || input.reader != null ? ByteBuffer.allocate(0) : input.buffer;
  }

  public static Object readAscii(Object sequence, Object start, Object handle) {
    Object[] codes = elements(sequence);
    int end = length(sequence);
    int index = (Integer) start;
    for (ByteBuffer buffer = buffered(handle); index < end && startsPrintable(buffer); index++) {
      codes[index] = (int) buffer.get();
    }
    return index;
  }

  public static Object readRun(Object table, Object handle) {
    Object[] meanings = elements(table);
    ByteBuffer buffer = buffered(handle);
    int start = buffer.position();
    int end = start;
    while (end < buffer.limit() && meanings[buffer.get(end) & 0xFF] != Rib.FALSE) {
      end++;
    }
    buffer.position(end);
    Object run = Rib.EMPTY_LIST;
    while (end > start) {
      run = Core.rib(meanings[buffer.get(--end) & 0xFF], run, 0);
    }
    return run;
  }

  private static boolean startsPrintable(ByteBuffer buffer) {
    int next = buffer.hasRemaining() ? buffer.get(buffer.position()) : 0;
    return next >= ' ' && next <= '~';
  }
}
