package ribbit.cli.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import ribbit.cli.harness.InWorkspace;

/** The shape of the generated code, as {@code --emit} shows it. */
class GraphTest extends InWorkspace {
  private String emit(String stage, String source) {
    return space.translate(source, "-t x86 -l r4rs --emit " + stage).ok();
  }

  private static long count(String listing, String line) {
    return listing.lines().map(String::strip).filter(line::equals).count();
  }

  @Test
  void equalTailsAreShared() {
    String around =
        "(define (f a) (* (+ a a) (+ a 1))) (define (g v w x y) %s) (g 0 5 (g 1 4 1 2) (f 3))";
    String graph = emit("graph", around.formatted("(if (< v w) (f x) (f y))"));
    assertEquals(emit("graph", around.formatted("(f (if (< v w) x y))")), graph);
    assertEquals(1, count(graph, "jump f"), graph);
  }

  @Test
  void arithmeticIsPrimitiveCalls() {
    assertEquals(
        "(define f (lambda (a b) (##+ (##* a b) b)))\n",
        emit("expanded", "(define (f a b) (+ (* a b) b))"));
  }

  @Test
  void equalConstantsAreBuiltOnce() {
    String source =
        "(define (f) '(7001 (7002))) (define (g) '(7001 (7002))) (define (h) '#((7002))) (list f g h)";
    String graph = emit("graph", source + "(##putchar (list f g h))");
    assertEquals(1, count(graph, "const 7001"), graph);
    assertEquals(1, count(graph, "const 7002"), graph);
  }

  @Test
  void deadPrimitivesGoAndTheRestAreRenumbered() {
    String features = emit("features", "(##putchar (##getchar))");
    assertTrue(
        features.endsWith("primitive 0 ##rib\nprimitive 1 ##getchar\nprimitive 2 ##putchar\n"),
        features);
    assertFalse(features.contains("arity-check"), features);
  }

  @Test
  void restParametersTurnOnArgumentCounts() {
    String features = emit("features", "(define (f . x) x) (f (f))");
    assertEquals(1, count(features, "rest-param"));
    assertEquals(1, count(features, "arity-check"));
  }

  @Test
  void symbolsHaveNamesOnlyIfTheNamesCanBeSeen() {
    String pick = "(define (pick) (if (eq? (read-char) #\\a) 'zebra 'yak))";
    String hidden =
        space.translate(pick + "(if (eq? (pick) 'zebra) (newline))", "-t rvm -l r4rs -o -").ok();
    String shown = space.translate(pick + "(display (pick))", "-t rvm -l r4rs -o -").ok();
    assertFalse(hidden.contains("arbez"), hidden);
    assertTrue(shown.contains("arbez") && !shown.contains("kcip"), shown);
  }

  @Test
  void dotEscapesNames() {
    assertTrue(emit("dot", "(display \"a\\\"b\")").contains("[label=\"const 'a\\\"b\"]"));
  }
}
