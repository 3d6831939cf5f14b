package ribbit.host.jvm.runtime;

/**
 * The way from Java back into Scheme. This one is shut, so that a program which hands Java no
 * procedure is spared the code of {@link OpenEntrance}.
 */
public class Entrance {
  static Entrance installed = new Entrance();

  /** Says how well a procedure fits an interface. */
  int fit(Procedure procedure, Class<?> type) {
    return JavaTypes.UNFIT;
  }

  /** Puts a procedure behind an interface that it fits. */
  Object wrap(Object procedure, Class<?> type) {
    return procedure;
  }

  void callJava() {}

  /** Throws whatever is to happen in the place of the return. */
  void returnFromJava() {}

  /** Returns Scheme's value for an object of no class that it knows. */
  protected Object adopt(Object object) {
    return JavaValues.opaque(object);
  }

  /** Is told that Java code has ended a wait because the thread was interrupted. */
  protected void noteInterrupt() {}
}
