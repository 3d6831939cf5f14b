package ribbit.host.jvm.runtime;

/** A float, and the primitives on floats. */
public final class Flonum extends Rib {
  private static final Object TAG = 50;

  final double value;

  Flonum(double value) {
    super(PAIR, PAIR, TAG);
    this.value = value;
  }

  public static Object box(double value) {
    return new Flonum(value);
  }

  public static double ofInteger(Object integer) {
    return integer instanceof Integer small ? (double) small : ((Number) integer).doubleValue();
  }

  public static double of(Object value) {
    return ((Flonum) value).value;
  }

  public static Object fromInteger(Object integer) {
    return new Flonum(ofInteger(integer));
  }

  public static Object toInteger(Object a) {
    return (int) of(a);
  }

  public static Object compare(Object a, Object b) {
    if (of(a) < of(b)) {
      return -1;
    }
    if (of(a) > of(b)) {
      return 1;
    }
    return of(a) == of(b) ? (Object) 0 : FALSE;
  }

  public static Object add(Object a, Object b) {
    return new Flonum(of(a) + of(b));
  }

  public static Object subtract(Object a, Object b) {
    return new Flonum(of(a) - of(b));
  }

  public static Object multiply(Object a, Object b) {
    return new Flonum(of(a) * of(b));
  }

  public static Object divide(Object a, Object b) {
    return new Flonum(of(a) / of(b));
  }

  public static Object power(Object a, Object b) {
    return new Flonum(Math.pow(of(a), of(b)));
  }

  public static Object atan(Object a, Object b) {
    return new Flonum(Math.atan2(of(a), of(b)));
  }

  public static Object sqrt(Object a) {
    return new Flonum(Math.sqrt(of(a)));
  }

  public static Object exp(Object a) {
    return new Flonum(Math.exp(of(a)));
  }

  public static Object log(Object a) {
    return new Flonum(Math.log(of(a)));
  }

  public static Object sin(Object a) {
    return new Flonum(Math.sin(of(a)));
  }

  public static Object cos(Object a) {
    return new Flonum(Math.cos(of(a)));
  }

  public static Object tan(Object a) {
    return new Flonum(Math.tan(of(a)));
  }

  public static Object asin(Object a) {
    return new Flonum(Math.asin(of(a)));
  }

  public static Object acos(Object a) {
    return new Flonum(Math.acos(of(a)));
  }
}
