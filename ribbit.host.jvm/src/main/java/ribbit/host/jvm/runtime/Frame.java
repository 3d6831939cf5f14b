package ribbit.host.jvm.runtime;

/** A paused call on the heap. It never changes once it is linked, so continuations share it. */
public final class Frame {
  public final int point;
  public final Object[] values;
  final Procedure owner;
  Frame next;

  Frame(Procedure owner, int point, Object[] values) {
    this.owner = owner;
    this.point = point;
    this.values = values;
  }
}
