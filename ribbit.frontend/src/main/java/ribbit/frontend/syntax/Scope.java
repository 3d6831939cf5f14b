package ribbit.frontend.syntax;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The bindings of one region of the source. The program and each library have a top scope. */
public final class Scope {
  private final Scope parent;
  private final Scope top;
  private final boolean library;
  private final Map<Object, Binding> bindings = new HashMap<>();

  private final Map<String, Import> imports;

  private Scope(Scope parent, boolean library) {
    this.imports = parent == null ? new HashMap<>() : parent.imports;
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

  /** Returns what the top scope imports, by name. */
  public Map<String, Import> imports() {
    return Collections.unmodifiableMap(imports);
  }

  /** Returns the import of this name, or null. */
  public Import imported(String name) {
    return imports.get(name);
  }

  /** Imports a name. If that is new, it displaces this scope's own binding, which is returned. */
  public Binding addImport(String name, Import meaning) {
    return imports.putIfAbsent(name, meaning) == null ? bindings.remove(name) : null;
  }

  /** Returns the name that a top-level one had before any import renamed it. */
  public String originalName(String name) {
    return imports.containsKey(name) && top.own(name) == null ? imports.get(name).original() : name;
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
    if (!(form instanceof Identifier word)) {
      return false;
    }
    Resolution found = resolve(word);
    return found.binding() == null && found.top().originalName(word.name()).equals(name);
  }

  /**
   * Says whether {@code here} in this scope means what {@code there} means in {@code other}. Two
   * names of top scopes do if they were once the same, and no import tells them apart.
   */
  public boolean meansSame(Identifier here, Identifier there, Scope other) {
    Resolution own = resolve(here);
    Resolution wanted = other.resolve(there);
    if (own.binding() != null || wanted.binding() != null) {
      return own.binding() == wanted.binding();
    }
    Import imported = own.top().own(here.name()) == null ? own.top().imported(here.name()) : null;
    Binding defined = wanted.top().own(there.name());
    if (own.top() != wanted.top() && defined instanceof Binding.Macro) {
      return imported != null && imported.binding() == defined;
    }
    return own.top().originalName(here.name()).equals(wanted.top().originalName(there.name()));
  }
}
