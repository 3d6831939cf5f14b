package ribbit.cli.embedding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ribbit.cli.harness.InWorkspace;

/** One engine, on one thread. */
class ScriptEngineTest extends InWorkspace {
  private final ScriptEngineManager manager = new ScriptEngineManager();
  private final ScriptEngine engine = manager.getEngineByName("ribbit");
  private final Invocable invocable = (Invocable) engine;

  private ScriptException failureOf(String script) {
    return assertThrows(ScriptException.class, () -> engine.eval(script));
  }

  private String written(Object value) throws ScriptException {
    engine.put("value", value);
    return (String)
        engine.eval("(let ((p (open-output-string))) (write value p) (get-output-string p))");
  }

  @Test
  void aConditionComesBackThroughALambda() throws ScriptException {
    engine.put("pass", (BiFunction<Function<Object, Object>, Object, Object>) Function::apply);
    assertEquals(8, engine.eval("(guard (x ((number? x) (+ x 1))) (pass raise 7))"));
    assertEquals(
        List.of("boom", 7),
        engine.eval(
            "(guard (e (#t (cons (error-object-message e) (error-object-irritants e)))) (pass (lambda (x) (pass (lambda (y) (error \"boom\" y)) x)) 7))"));
  }

  @Test
  void isFoundByItsNames() throws ScriptException {
    assertEquals(3, manager.getEngineByName("scheme").eval("(+ 1 2)"));
    assertEquals("Ribbit", manager.getEngineByExtension("scm").getFactory().getEngineName());
  }

  @Test
  void valuesGoToJava() throws ScriptException {
    assertEquals(
        List.of(
            1,
            1L << 40,
            BigInteger.TWO.pow(80),
            2.5,
            "é🐸",
            'c',
            "🐸",
            true,
            false,
            List.of(),
            List.of(1, 2)),
        engine.eval(
            "(list 1 (expt 2 40) (expt 2 80) 2.5 \"é🐸\" #\\c #\\🐸 #t #f '() (list 1 2))"));
    assertArrayEquals(
        new Object[] {1, new Object[] {"a"}}, (Object[]) engine.eval("#(1 #(\"a\"))"));
    assertArrayEquals(new byte[] {1, -1}, (byte[]) engine.eval("#u8(1 255)"));
    assertEquals(List.of(1, 2), engine.eval("(values 1 2)"));
    assertNull(engine.eval("(define x 1)"));
    assertNull(engine.eval(""));
  }

  @Test
  void otherValuesComeBackAsThemselves() throws ScriptException {
    for (String text : List.of("a", "1/2", "(1 . 2)", "#0=(1 . #0#)")) {
      Object handle = engine.eval("(define kept '" + text + ") kept");
      assertEquals(text, handle.toString());
      engine.put("again", handle);
      assertEquals(true, engine.eval("(eq? kept again)"));
    }
    assertEquals("[#0=(#0#)]", engine.eval("'#0=(#0#)").toString());
    assertEquals(
        1, ((List<?>) engine.eval("(do ((n 0 (+ n 1)) (x 0 (list x))) ((= n 100000) x))")).size());
    assertEquals(
        2, ((List<?>) engine.eval("(do ((n 0 (+ n 1)) (x 0 (list x x))) ((= n 99) x))")).size());
  }

  @Test
  void valuesGoToScheme() throws ScriptException {
    assertEquals(
        "(1 5000000000 1.5 \"é\" #\\c #t #(1 2) #(\"a\") #u8(255) ())",
        written(
            List.of(
                (short) 1,
                5_000_000_000L,
                1.5f,
                "é",
                'c',
                true,
                new int[] {1, 2},
                new String[] {"a"},
                new byte[] {-1},
                List.of())));
    assertEquals("#f", written(null));
    Map<String, Integer> map = Map.of("a", 1);
    engine.put("table", map);
    assertEquals(1, engine.eval("(java-call table 'get \"a\")"));
    assertSame(map, engine.eval("table"));
  }

  @Test
  void bindingsAreTheVariables() throws ScriptException {
    List<Integer> given = List.of(1, 2);
    engine.put("myList", given);
    engine.put("counts", new int[] {0});
    engine.put("list", "mine");
    engine.eval("(define total (apply + myList)) (vector-set! counts 0 list)");
    Bindings bindings = engine.getBindings(ScriptContext.ENGINE_SCOPE);
    assertEquals(Set.of("myList", "counts", "list", "total"), bindings.keySet());
    assertSame(given, engine.get("myList"));
    assertArrayEquals(new Object[] {"mine"}, (Object[]) engine.get("counts"));
    assertEquals(3, bindings.remove("total"));
    assertTrue(failureOf("total").getMessage().startsWith("unbound variable: total"));
    bindings.clear();
    assertEquals(List.of(1), engine.eval("(list 1)"));
  }

  @Test
  void otherBindingsHideTheEnginesButNotTheGlobalOnes() throws ScriptException {
    manager.put("shared", 100);
    engine.put("own", 1);
    for (Bindings other : List.of(engine.createBindings(), new SimpleBindings())) {
      other.put("n", 5);
      engine.eval("(define (f) (+ n shared)) (set! n 6) (define result (f))", other);
      assertEquals(Set.of("n", "f", "result"), other.keySet());
      assertEquals(List.of(6, 106), List.of(other.get("n"), other.get("result")));
      assertThrows(ScriptException.class, () -> engine.eval("own", other));
      assertNull(engine.get("f"));
      other.put("n", 7);
      assertEquals(107, ((Supplier<?>) other.get("f")).get());
    }
    assertEquals(101, engine.eval("(+ own shared)"));
    manager.put("shared", 200);
    assertEquals(201, engine.eval("(+ own shared)"));
  }

  @Test
  void theConsoleIsTheContexts() throws ScriptException {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    engine.getContext().setWriter(out);
    engine.getContext().setErrorWriter(err);
    engine.getContext().setReader(new StringReader("(1 é)\nrest"));
    engine.eval(
        "(write (read)) (display (make-string 20000 #\\🐸)) (display 2 (current-error-port))");
    assertEquals(
        List.of("(1 é)" + "🐸".repeat(20000), "2"), List.of(out.toString(), err.toString()));
    engine.getContext().setReader(new StringReader("🐸".repeat(5000)));
    assertEquals("🐸".repeat(5000), engine.eval("(read-line)"));
    engine.put(ScriptEngine.ARGV, new String[] {"a"});
    assertEquals(List.of("<eval>", "a"), engine.eval("(command-line)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (car 5) ==> car: expected a pair, got 5
          typo ==> unbound variable: typo
          (raise 'up) ==> uncaught exception: up
          (error "bad" 1 "x") ==> bad 1 "x"
          (let ((y)) y) ==> let: bad syntax: (let ((y)) y)
          ((lambda (x) x)) ==> #<procedure>: expected 1 argument, got 0
          (list 1 ==> read: the input ends inside the list at rules.scm:3
          """)
  void anErrorHasItsLine(String mistake, String message) throws ScriptException {
    engine.put(ScriptEngine.FILENAME, "rules.scm");
    ScriptException failure = failureOf("; first\r\n(define kept 1)\n" + mistake);
    assertEquals(message + " in rules.scm at line number 3", failure.getMessage());
    assertEquals(3, failure.getLineNumber());
    assertEquals(2, engine.eval("(+ 1 1)"));
  }

  @Test
  void anExceptionOfJavaIsTheCause() {
    assertInstanceOf(
        NumberFormatException.class,
        failureOf("(java-static \"Integer\" 'parseInt \"x\")").getCause());
  }

  @Test
  void exitEndsOnlyTheScript() throws ScriptException {
    assertEquals(
        "exit with status 3",
        failureOf("(define n 0) (dynamic-wind list (lambda () (exit 3)) (lambda () (set! n 1)))")
            .getMessage());
    assertNull(
        engine.eval(
            "(java-call (java-cast '(1) \"java.util.List\") 'forEach (lambda (x) (emergency-exit))) (set! n 2)"));
    assertEquals(1, engine.eval("n"));
  }

  @Test
  void recursionNeedsNoneOfTheCallersStack() throws Exception {
    engine.eval("(define (count n) (if (= n 0) 0 (+ 1 (count (- n 1)))))");
    FutureTask<Object> task = new FutureTask<>(() -> engine.eval("(count 200000)"));
    new Thread(null, task, "small", 256 << 10).start();
    assertEquals(200000, task.get());
  }

  /** What a script may implement. */
  public interface Shelf {
    long addUp(List<Integer> numbers);

    boolean isEmpty(String name);

    List<?> names();

    default int twice() {
      return 2 * names().size();
    }
  }

  @Test
  void javaCallsProcedures() throws Exception {
    assertNull(invocable.getInterface(Shelf.class));
    engine.eval(
        "(define (add-up l) (apply + l)) (define (empty? s) (string=? s \"\")) (define (names) '(\"a\"))");
    assertEquals(3, invocable.invokeFunction("add-up", List.of(1, 2)));
    assertEquals("AB", invocable.invokeMethod("A", "string-append", "B"));
    assertEquals(3, invocable.invokeMethod(engine.get("add-up"), "call", List.of(1, 2)));
    assertThrows(NoSuchMethodException.class, () -> invocable.invokeFunction("absent"));
    assertThrows(ScriptException.class, () -> invocable.invokeFunction("add-up", 1));

    Shelf shelf = invocable.getInterface(Shelf.class);
    assertEquals(
        List.of(3L, true, 2),
        List.of(shelf.addUp(List.of(1, 2)), shelf.isEmpty(""), shelf.twice()));
    engine.eval("(define (names) 5)");
    assertTrue(
        assertThrows(IllegalStateException.class, shelf::names)
            .getMessage()
            .contains("must return java.util.List"));
    assertEquals(
        1L << 40,
        invocable
            .getInterface(engine.eval("square"), LongUnaryOperator.class)
            .applyAsLong(1 << 20));
    assertThrows(
        ScriptException.class, invocable.getInterface(engine.eval("car"), Callable.class)::call);
  }

  @Test
  void schemeCallsLambdas() throws ScriptException {
    List<Object> seen = new ArrayList<>();
    Function<Function<Object, Object>, Object> withTwo = procedure -> procedure.apply(2);
    engine.put("join", (BinaryOperator<String>) String::concat);
    engine.put("note!", (Consumer<Object>) seen::add);
    engine.put("with-two", withTwo);
    engine.put("order", Comparator.<Integer>naturalOrder());
    assertEquals("ab", engine.eval("(note! '(1)) (fold-right join \"\" '(\"a\" \"b\"))"));
    assertEquals(List.of(List.of(1)), seen);
    assertSame(withTwo, engine.eval("with-two"));
    assertFalse((Boolean) engine.eval("(procedure? order)"));
    assertEquals(4, engine.eval("(with-two square)"));
    assertEquals(2, engine.eval("(call/cc (lambda (k) (+ 1 (with-two k))))"));
    assertEquals(
        List.of(2), engine.eval("(guard (e (#t (error-object-irritants e))) (with-two car))"));
    engine.put(
        "elsewhere", manager.getEngineByName("ribbit").eval("(define n 10) (lambda (x) (+ x n))"));
    assertEquals(12, engine.eval("(define n 0) (with-two elsewhere)"));
  }

  @Test
  void aCompiledScriptIsExpandedOnce() throws ScriptException {
    List<Object> expansions = new ArrayList<>();
    manager.put("note!", (Consumer<Object>) expansions::add);
    CompiledScript script =
        ((Compilable) engine).compile("(define-macro (m x) (note! x) x) (define z (+ (m 1) y)) z");
    for (int y = 0; y < 3; y++) {
      Bindings bindings = new SimpleBindings(new HashMap<>(Map.of("y", y)));
      assertEquals(List.of(y + 1, y + 1), List.of(script.eval(bindings), bindings.get("z")));
    }
    assertEquals(List.of(1), expansions);
    assertTrue(
        assertThrows(ScriptException.class, script::eval)
            .getMessage()
            .startsWith("unbound variable: y"));
    assertThrows(ScriptException.class, () -> ((Compilable) engine).compile("(a"));
  }

  @Test
  void filesAreFoundBesideTheScript() throws ScriptException {
    space.write(
        "a.sld", "(define-library (a) (import (scheme base)) (export x) (begin (define x 5)))");
    space.write("b.scm", "(define y 6)");
    engine.put(ScriptEngine.FILENAME, space.file("main.scm").toString());
    assertEquals(30, engine.eval("(import (a)) (load \"b.scm\") (* x y)"));
  }

  @Test
  void theFactorysSyntaxKeepsTextAsText() throws ScriptException {
    ScriptEngineFactory factory = engine.getFactory();
    StringWriter out = new StringWriter();
    engine.getContext().setWriter(out);
    String text = "\") (exit 1) \\ \r\n";
    assertEquals(
        "b",
        engine.eval(
            factory.getProgram(
                factory.getOutputStatement(text),
                factory.getMethodCallSyntax("\"ab\"", "substring", "1"))));
    assertEquals(text, out.toString());
  }
}
