package ribbit.api.ir;

/** How many arguments a procedure takes: from {@code least} to {@code most}. */
public record Arity(int least, int most) {
  public static final int UNLIMITED = Integer.MAX_VALUE;

  public static Arity exactly(int count) {
    return new Arity(count, count);
  }

  public boolean accepts(int count) {
    return least <= count && count <= most;
  }

  @Override
  public String toString() {
    if (most == UNLIMITED) {
      return "at least " + arguments(least);
    }
    return least == most ? arguments(least) : least + " to " + most + " arguments";
  }

  private static String arguments(int count) {
    return count + (count == 1 ? " argument" : " arguments");
  }
}
