package ribbit.frontend.syntax;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The bindings of one region of the source. The library and the program each have a top scope. */
public final class Scope {
  private final Scope parent;
  private final Scope top;
  private final boolean library;
  private final Map<Object, Binding> bindings = new HashMap<>();

  private Scope(Scope parent, boolean library) {
    this.parent = parent;
    this.top = parent == null ? this : parent.top;
    this.library = library;
  }

  public static Scope forProgram() {
    return new Scope(null, false);
  }

  public static Scope forLibrary() {
    return new Scope(null, true);
  }

  public Scope child() {
    return new Scope(this, library);
  }

  public boolean isLibrary() {
    return library;
  }

  public void bind(Object key, Binding binding) {
    bindings.put(key, binding);
  }

  /** Returns the binding that this very scope has for {@code key}, or null. */
  public Binding own(Object key) {
    return bindings.get(key);
  }

  /** Returns the names that can be written here, for suggestions. */
  public Set<String> visibleNames() {
    Set<String> names = new HashSet<>();
    for (Scope scope = this; scope != null; scope = scope.parent) {
      for (Object key : scope.bindings.keySet()) {
        if (key instanceof String name) {
          names.add(name);
        }
      }
    }
    return names;
  }

  /**
   * Where an identifier leads.
   *
   * @param binding its binding, or null if it is a plain name of a top scope
   * @param top the top scope that decides what the name means, if {@code binding} is null
   */
  public record Resolution(Binding binding, Scope top) {}

  /** Follows an identifier through local bindings and aliases. */
  public Resolution resolve(Identifier identifier) {
    Identifier current = identifier;
    Scope start = this;
    while (true) {
      Object key = current.key();
      Scope end = current.alias() == null ? start.top : null;
      for (Scope scope = start; scope != end; scope = scope.parent) {
        Binding binding = scope.bindings.get(key);
        if (binding != null) {
          return new Resolution(binding, scope.top);
        }
      }
      if (current.alias() == null) {
        return new Resolution(null, start.top);
      }
      start = current.alias().scope;
      current = current.alias().original;
    }
  }

  /** Says whether {@code form} is the word {@code name}, such as {@code else}, not a local. */
  public boolean isWord(Syntax form, String name) {
    return form.isNamed(name) && resolve((Identifier) form).binding() == null;
  }

  /** Says whether {@code here} in this scope means what {@code there} means in {@code other}. */
  public boolean meansSame(Identifier here, Identifier there, Scope other) {
    return here.name().equals(there.name())
        && resolve(here).binding() == other.resolve(there).binding();
  }
}
