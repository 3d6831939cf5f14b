package ribbit.host.x86.pack;

/** The contexts of an image's bits under one mask, told apart by the unpacker's hash. */
final class Contexts {
  static final int HASH_FACTOR = 0x2f0b4c47;

  /** For each bit, its context, numbered from 0. */
  final int[] numbers;

  final int count;

  /** Whether no context has the hash 0, which the unpacker would take for a free entry. */
  final boolean isExact;

  /** The bytes before {@code border} share no context with the others. */
  Contexts(byte[] image, int border, int mask) {
    numbers = new int[image.length * Byte.SIZE];
    // Two elements for each entry: the hash, and the context's number plus 1.
    int[] table = new int[2 << bitsFor(numbers.length)];
    int found = 0;
    boolean hasZero = false;
    for (int at = 0; at < image.length; at++) {
      int history = history(image, at, mask, at < border ? -1 : 0);
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        int hash = history ^ ((image[at] & 0xFF) | 0x100) >> (Byte.SIZE - bit);
        int entry = 2 * hash & (table.length - 1);
        while (table[entry] != hash && table[entry + 1] != 0) {
          entry = (entry + 2) & (table.length - 1);
        }
        if (table[entry + 1] == 0) {
          table[entry] = hash;
          table[entry + 1] = ++found;
          hasZero |= hash == 0;
        }
        numbers[at * Byte.SIZE + bit] = table[entry + 1] - 1;
      }
    }
    count = found;
    isExact = !hasZero;
  }

  /** Returns the power of 2 for a table that so many contexts fill at most three quarters of. */
  static int bitsFor(int contexts) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(contexts + contexts / 3);
  }

  private static int history(byte[] image, int at, int mask, int seed) {
    int hash = Integer.reverseBytes(seed * HASH_FACTOR);
    for (int back = Byte.SIZE - 1; back > 0; back--) {
      if ((mask >> back & 1) != 0) {
        int older = at < back ? 0 : image[at - back] & 0xFF;
        hash = Integer.reverseBytes((hash ^ older) * HASH_FACTOR);
      }
    }
    return hash;
  }
}
