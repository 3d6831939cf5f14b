package ribbit.host.x86.assembler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static ribbit.host.x86.assembler.AssemblyException.notSupported;

import java.util.Arrays;

/** Gives the values of number and string tokens, which lie in {@code text[start, end)}. */
final class Literals {
  private static final String ESCAPE_LETTERS = "'\"`\\?abtnvfre";
  private static final String ESCAPED_CHARACTERS = "'\"`\\?\007\b\t\n\013\f\r\033";

  private Literals() {}

  static long number(byte[] text, int start, int end) {
    int prefixRadix = end - start > 2 && text[start] == '0' ? radix(text[start + 1]) : 0;
    int suffixRadix = radix(text[end - 1]);
    // `b` and `d` are hexadecimal digits too, so the larger radix wins: 0x1b, 0b1h.
    int radix = prefixRadix == suffixRadix ? 10 : Math.max(prefixRadix, suffixRadix);
    int first = prefixRadix > suffixRadix ? start + 2 : start;
    int limit = suffixRadix > prefixRadix ? end - 1 : end;
    long value = 0;
    for (int i = first; i < limit; i++) {
      if (text[i] == '_') {
        continue;
      }
      int digit = digit(text[i]);
      if (digit >= radix || overflows(value, radix, digit)) {
        String token = new String(text, start, end - start, UTF_8);
        throw notSupported("`" + token + "` is not a 64-bit integer");
      }
      value = value * radix + digit;
    }
    return value;
  }

  static byte[] string(byte[] text, int start, int end, boolean hasEscapes) {
    if (!hasEscapes) {
      return Arrays.copyOfRange(text, start, end);
    }
    ByteSink bytes = new ByteSink(end - start);
    int position = start;
    while (position < end) {
      if (text[position] == '\\') {
        position = escape(text, position + 1, bytes);
      } else {
        bytes.add(text[position++]);
      }
    }
    return bytes.toArray();
  }

  /** The value of a string within an expression, where the first byte is least significant. */
  static long characterConstant(byte[] string, int maximumLength) {
    if (string.length > maximumLength) {
      throw notSupported("character constant is longer than " + maximumLength + " bytes");
    }
    long value = 0;
    for (int i = string.length - 1; i >= 0; i--) {
      value = (value << 8) | (string[i] & 0xff);
    }
    return value;
  }

  /** Decodes what follows a backslash and returns the position after it. */
  private static int escape(byte[] text, int start, ByteSink bytes) {
    byte letter = text[start];
    int simple = ESCAPE_LETTERS.indexOf(letter);
    if (simple >= 0) {
      bytes.add(ESCAPED_CHARACTERS.charAt(simple));
      return start + 1;
    }
    boolean unicode = letter == 'u' || letter == 'U';
    int radix = unicode || letter == 'x' || letter == 'X' ? 16 : 8;
    int first = radix == 8 ? start : start + 1;
    int limit = first + (radix == 8 ? 3 : letter == 'U' ? 8 : letter == 'u' ? 4 : 2);
    int position = first;
    int value = 0;
    while (position < limit && digit(text[position]) < radix) {
      value = value * radix + digit(text[position++]);
    }
    if (position == first || (unicode && !isScalarValue(value))) {
      throw notSupported("unknown escape in a string");
    }
    if (unicode) {
      bytes.add(Character.toString(value).getBytes(UTF_8));
    } else {
      bytes.add(value);
    }
    return position;
  }

  private static boolean isScalarValue(int codePoint) {
    return Character.isValidCodePoint(codePoint)
        && (codePoint < Character.MIN_SURROGATE || codePoint > Character.MAX_SURROGATE);
  }

  private static boolean overflows(long value, int radix, int digit) {
    return value >>> 59 != 0
        && Long.compareUnsigned(value, Long.divideUnsigned(-1L - digit, radix)) > 0;
  }

  private static int radix(byte letter) {
    return switch (letter) {
      case 'b', 'B', 'y', 'Y' -> 2;
      case 'o', 'O', 'q', 'Q' -> 8;
      case 'd', 'D', 't', 'T' -> 10;
      case 'h', 'H', 'x', 'X' -> 16;
      default -> 0;
    };
  }

  /** Returns more than any radix for a character that is no digit. */
  private static int digit(byte c) {
    if (c >= '0' && c <= '9') {
      return c - '0';
    }
    int lowerCase = c | 0x20;
    return lowerCase >= 'a' && lowerCase <= 'f' ? lowerCase - 'a' + 10 : Integer.MAX_VALUE;
  }
}
