package ribbit.api.ir;

/** A top-level variable, or a primitive of the host. */
public final class Global implements Variable {
  /** Who owns a global. */
  public enum Kind {
    PROGRAM,
    /** Its definition has no effect but to give the value, so it can be dropped when unused. */
    LIBRARY,
    /** Identified by its name alone. */
    PRIMITIVE
  }

  private final String name;
  private final Kind kind;

  public Global(String name, Kind kind) {
    this.name = name;
    this.kind = kind;
  }

  @Override
  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  public boolean isPrimitive() {
    return kind == Kind.PRIMITIVE;
  }
}
