package ribbit.backend.direct;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import ribbit.api.Position;
import ribbit.api.direct.Node;

/** What source text needs to know of a converted program, and machine code does not. */
public final class Notes {
  /** By procedure: its own name, or "" if it has none. */
  public final List<String> procedures = new ArrayList<>();

  /** By procedure: the names of those variables that have one. */
  public final List<Map<Integer, String>> variables = new ArrayList<>();

  public final Map<Integer, String> globals = new HashMap<>();

  /** The name of each symbol, even where the program has no need of it. */
  public final List<String> symbols = new ArrayList<>();

  /** Where the user's own calls and procedures stand. A procedure is known by its index. */
  public final IdentityHashMap<Node, Position> places = new IdentityHashMap<>();

  public final Map<Integer, Position> procedurePlaces = new HashMap<>();

  /** The variables that are still needed after each step, less the one that it binds. */
  public final IdentityHashMap<Node.Step, BitSet> liveAfter = new IdentityHashMap<>();
}
