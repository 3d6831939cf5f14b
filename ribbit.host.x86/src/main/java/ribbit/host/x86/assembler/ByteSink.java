package ribbit.host.x86.assembler;

import java.util.Arrays;

/** A growing array of bytes. */
final class ByteSink {
  private byte[] bytes;
  private int size;

  ByteSink(int capacity) {
    bytes = new byte[capacity];
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
  }

  void add(int value) {
    if (size == bytes.length) {
      reserve(1);
    }
    bytes[size++] = (byte) value;
  }

  /** Adds the low {@code width} bytes of {@code value}, least significant first. */
  void add(long value, int width) {
    reserve(width);
    set(size, value, width);
    size += width;
  }

  void add(byte[] more) {
    reserve(more.length);
    System.arraycopy(more, 0, bytes, size, more.length);
    size += more.length;
  }

  void add(ByteSink more) {
    reserve(more.size);
    System.arraycopy(more.bytes, 0, bytes, size, more.size);
    size += more.size;
  }

  void set(int offset, long value, int width) {
    for (int i = 0; i < width; i++) {
      bytes[offset + i] = (byte) (value >> (8 * i));
    }
  }

  /** Repeats the bytes from {@code start} on until there are {@code length} of them. */
  void repeatFrom(int start, int length) {
    reserve(start + length - size);
    while (size < start + length) {
      int chunk = Math.min(size - start, start + length - size);
      System.arraycopy(bytes, start, bytes, size, chunk);
      size += chunk;
    }
  }

  byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * bytes.length));
    }
  }
}
