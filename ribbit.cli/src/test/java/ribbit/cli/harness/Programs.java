package ribbit.cli.harness;

/** The programs that tests of several subjects compile. */
public final class Programs {
  public static final String FIB =
      "(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))) (display (fib 25)) (newline)";

  private Programs() {}
}
