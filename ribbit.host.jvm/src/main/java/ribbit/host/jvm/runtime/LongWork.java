package ribbit.host.jvm.runtime;

import java.math.BigInteger;

/**
 * Arithmetic that Ctrl-C can stop. Nothing stops Java's own, so another thread does it for a huge
 * number, and is left to finish in vain.
 */
public final class LongWork extends Thread {
  private static final int HUGE_BITS = 1 << 19;

  private static final int MULTIPLY = 0;
  private static final int DIVIDE = 1;
  private static final int REMAINDER = 2;
  private static final int PRINT = 3;

  private final int operation;
  private final Object first;
  private final Object second;
  private Object result;
  private Fault fault;

  private LongWork(int operation, Object first, Object second) {
    this.operation = operation;
    this.first = first;
    this.second = second;
  }

  private static boolean isHuge(Object value) {
    return value instanceof BigInteger big && big.bitLength() > HUGE_BITS;
  }

  /** With one small operand the time is linear. */
  private static boolean takesLong(Object a, Object b) {
    return a instanceof BigInteger && b instanceof BigInteger && (isHuge(a) || isHuge(b));
  }

  public static Object multiply(Object a, Object b) throws InterruptedException {
    return takesLong(a, b) ? await(MULTIPLY, a, b) : Numbers.multiply(a, b);
  }

  public static Object divide(Object a, Object b) throws InterruptedException {
    return takesLong(a, b) ? await(DIVIDE, a, b) : Numbers.divide(a, b);
  }

  public static Object remainder(Object a, Object b) throws InterruptedException {
    return takesLong(a, b) ? await(REMAINDER, a, b) : Numbers.remainder(a, b);
  }

  public static Object toCodes(Object integer, Object radix) throws InterruptedException {
    return isHuge(integer) ? await(PRINT, integer, radix) : Integers.toCodes(integer, radix);
  }

  private static Object await(int operation, Object a, Object b) throws InterruptedException {
    LongWork work = new LongWork(operation, a, b);
    work.setDaemon(true);
    work.start();
    while (work.isAlive()) {
      work.join(Interrupts.POLL_MILLISECONDS);
      Interrupts.check();
    }
    if (work.fault != null) {
      throw work.fault;
    }
    return work.result;
  }

  @Override
  public void run() {
    try {
      if (operation == MULTIPLY) {
        result = Integers.multiply(first, second);
      } else if (operation == DIVIDE) {
        result = Integers.divide(first, second);
      } else if (operation == REMAINDER) {
        result = Integers.remainder(first, second);
      } else {
        result = Integers.toCodes(first, second);
      }
    } catch (Fault thrown) {
      fault = thrown;
    } catch (OutOfMemoryError e) {
      fault = Fault.outOfMemory();
    }
  }
}
