package ribbit.api.ir;

import java.math.BigInteger;
import java.util.List;
import java.util.StringJoiner;

/**
 * The value of a constant. Equal data are interchangeable, so the place where one was written is
 * kept by the {@link Expr.Constant} that holds it. {@code toString} gives Scheme's notation.
 *
 * <p>The commonest kinds spell out {@code equals}, since a record's own is slow to start.
 */
public sealed interface Datum {
  /** Returns the integer {@code value}. */
  static Datum of(long value) {
    return new Int(BigInteger.valueOf(value));
  }

  /** The objects that are one of a kind. */
  enum Special implements Datum {
    FALSE("#f"),
    TRUE("#t"),
    EMPTY_LIST("()"),
    UNSPECIFIED("#<unspecified>");

    private final String notation;

    Special(String notation) {
      this.notation = notation;
    }

    @Override
    public String toString() {
      return notation;
    }
  }

  /** An exact integer. */
  record Int(BigInteger value) implements Datum {
    @Override
    public boolean equals(Object other) {
      return other instanceof Int that && value.equals(that.value);
    }

    @Override
    public int hashCode() {
      return value.hashCode();
    }

    @Override
    public String toString() {
      return value.toString();
    }
  }

  /** A character. */
  record Char(int codePoint) implements Datum {
    @Override
    public String toString() {
      boolean visible = codePoint > ' ' && !Character.isISOControl(codePoint);
      return "#\\"
          + (visible ? Character.toString(codePoint) : "x" + Integer.toHexString(codePoint));
    }
  }

  /** A string. */
  record Text(String value) implements Datum {
    @Override
    public boolean equals(Object other) {
      return other instanceof Text that && value.equals(that.value);
    }

    @Override
    public int hashCode() {
      return value.hashCode();
    }

    @Override
    public String toString() {
      return '"' + value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }
  }

  /** A symbol. */
  record Symbol(String name) implements Datum {
    @Override
    public boolean equals(Object other) {
      return other instanceof Symbol that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** A chain of one or more pairs. The tail is never itself a chain. */
  record Pairs(List<Datum> items, Datum tail) implements Datum {
    @Override
    public String toString() {
      return "(" + join(items) + (tail == Special.EMPTY_LIST ? "" : " . " + tail) + ")";
    }
  }

  /** A vector. */
  record Vector(List<Datum> items) implements Datum {
    @Override
    public String toString() {
      return "#(" + join(items) + ")";
    }
  }

  /** A constant that only the library can make, by calling its builder on the arguments. */
  sealed interface Assembled extends Datum {
    Builder builder();

    List<Datum> arguments();
  }

  /** An exact fraction in its lowest terms, whose bottom is more than 1. */
  record Ratio(BigInteger top, BigInteger bottom) implements Assembled {
    @Override
    public Builder builder() {
      return Builder.RATIO;
    }

    @Override
    public List<Datum> arguments() {
      return List.of(new Int(top), new Int(bottom));
    }

    @Override
    public String toString() {
      return Numeral.of(this, 10);
    }
  }

  /** An inexact real number. */
  record Inexact(double value) implements Assembled {
    @Override
    public Builder builder() {
      return Builder.FLOAT;
    }

    @Override
    public List<Datum> arguments() {
      return FloatParts.of(value).asArguments();
    }

    @Override
    public String toString() {
      return Numeral.of(this, 10);
    }
  }

  /** Two real numbers, of which the second is not the exact 0. */
  record Complex(Datum real, Datum imaginary) implements Assembled {
    @Override
    public Builder builder() {
      return Builder.COMPLEX;
    }

    @Override
    public List<Datum> arguments() {
      return List.of(real, imaginary);
    }

    @Override
    public String toString() {
      return Numeral.of(this, 10);
    }
  }

  /** A bytevector or a circular constant. */
  record Built(Builder builder, Datum argument) implements Assembled {
    @Override
    public List<Datum> arguments() {
      return List.of(argument);
    }

    @Override
    public String toString() {
      return (builder == Builder.BYTEVECTOR ? "#u8" : "#circular ") + argument;
    }
  }

  private static String join(List<Datum> items) {
    StringJoiner text = new StringJoiner(" ");
    for (Datum item : items) {
      text.add(item.toString());
    }
    return text.toString();
  }
}
