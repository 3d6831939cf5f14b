package ribbit.api.ir;

/** A binding. Two variables are the same only if they are the same object; names may repeat. */
public sealed interface Variable permits Local, Global {
  /** Returns the name in the source. */
  String name();
}
