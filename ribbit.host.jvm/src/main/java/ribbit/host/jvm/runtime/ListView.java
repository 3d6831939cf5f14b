package ribbit.host.jvm.runtime;

import java.util.AbstractList;

/** A list of Scheme that passes through Java as an Object, and comes back as itself. */
final class ListView extends AbstractList<Object> {
  final Object list;
  private final Object[] items;

  ListView(Object list) {
    this.list = list;
    this.items = Rib.itemsOf(list);
  }

  @Override
  public Object get(int index) {
    return JavaValues.toJava(items[index]);
  }

  @Override
  public int size() {
    return items.length;
  }
}
