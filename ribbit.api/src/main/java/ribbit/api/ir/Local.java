package ribbit.api.ir;

/** A parameter, or a variable of {@code let} or {@code letrec}. It is bound in one place. */
public final class Local implements Variable {
  private final String name;

  public Local(String name) {
    this.name = name;
  }

  @Override
  public String name() {
    return name;
  }
}
