package ribbit.cli.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code (ribbit java)}, and the conversions that it shares with primitives. */
class JavaLibraryTest {
  private final ScriptEngine engine = new ScriptEngineManager().getEngineByName("ribbit");

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (java-new "java.util.ArrayList" '(1 (2))) ==> #<java.util.ArrayList [1, [2]]>
          (java-call (java-new "java.util.AbstractMap.SimpleEntry" 'a '(1)) 'getValue) ==> (1)
          (java-call (java-static "java.nio.file.Path" 'of "a" "b" 'c) 'tostring) ==> "a/b/c"
          (java-static "String" 'format "%s %s" '(1 "x")) ==> "1 x"
          (java-call (java-static "java.util.List" 'of 1 2 3) 'size) ==> 3
          (java-call (java-new "StringBuilder" "abc") 'length) ==> 3
          (java-static "String" 'format "%s %s" 'a 1/2) ==> "a 1/2"
          (java-static "String" 'join "," '(a b)) ==> "a,b"
          (java-call (java-static "java.util.Map" 'of 1/2 'half) 'get (/ 2 4)) ==> half
          (call/cc (lambda (k) (java-call (java-static "java.util.concurrent.CompletableFuture" 'completedFuture 1) 'thenApply k) 2)) ==> 1
          (java-call "abc" 'indexOf #\\c) ==> 2
          (java-static "Math" 'max 1 2.5) ==> 2.5
          (java-static "Math" "abs(double)" -1/4) ==> 0.25
          (java-static "java.util.Objects" 'isNull java-null) ==> #t
          (java-static "java.util.Objects" 'isNull #f) ==> #f
          (java-call (java-cast 5 "long") 'getClass) ==> #<java.lang.Class class java.lang.Long>
          (let ((v (vector 3 1 2))) (java-static "java.util.Arrays" 'sort v) v) ==> #(1 2 3)
          (let ((b (bytevector 0 7))) (java-call (java-new "java.io.ByteArrayInputStream" #u8(200)) 'read b) b) ==> #u8(200 7)
          (java->bytevector (java-call "é" 'getBytes "UTF-8")) ==> #u8(195 169)
          (java->list (java-call "a,b" 'split ",")) ==> ("a" "b")
          (java-field (java-cast '(1 2) "int[]") 'length) ==> 2
          (java->list (java-static "java.util.Map" 'of "k" 1)) ==> (("k" . 1))
          (java->list (java-call (java-static "java.util.stream.IntStream" 'range 1 3) 'map -)) ==> (-1 -2)
          (java->list (let ((s (java-new "java.util.TreeSet" (lambda (a b) (- b a))))) (java-call s 'addAll #(1 2)) s)) ==> (2 1)
          (let ((p (java-new "java.awt.Point"))) (java-field-set! p 'x 4) (java-field p 'x)) ==> 4
          (eq? (java-static-field "java.time.DayOfWeek" 'MONDAY) (java-static "java.time.DayOfWeek" 'of 1)) ==> #t
          (map (lambda (x) (java-instance? x (java-class "CharSequence"))) '("a" 1)) ==> (#t #f)
          (map java-object? (list java-null "a")) ==> (#t #f)
          (guard (e (#t (java-call (java-exception e) 'getMessage))) (java-call "" 'repeat -1)) ==> "count is negative: -1"
          (guard (e (#t (java-exception e))) (car 5)) ==> #f
          (guard (e ((symbol? e) e)) (guard (e ((string? e) e)) (java-call '(1) 'forEach (lambda (x) (raise 'up))))) ==> up
          (java-call (java-call (java-static "java.util.Optional" 'of 1) 'map (lambda (x) (guard (e (#t 2)) (car x)))) 'get) ==> 2
          """)
  void gives(String expression, String expected) throws ScriptException {
    assertEquals(
        expected,
        engine.eval(
            "(let ((p (open-output-string))) (write " + expression + " p) (get-output-string p))"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (java-new "no.Such") ==> java-new: there is no Java class `no.Such`
          (java-new "java.util.List") ==> java-new: java.util.List is abstract
          (java-call "a" 'shout) ==> java-call: java.lang.String has no public instance method `shout`
          (java-call #f 'size) ==> java-call: expected an object of Java, got #f or null
          (java-call "a" 'charAt "b") ==> charAt: expected arguments that Java takes as (int)
          (java-static "String" 'join "," (circular-list "a")) ==> join: expected arguments that Java takes as (CharSequence, CharSequence[]) or (CharSequence, Iterable)
          (java-static-field "Math" 'tau2) ==> java-static-field: java.lang.Math has no public static field `tau2`
          (java-cast 300 "byte") ==> java-cast: expected a value that Java takes as byte
          (java->list 5) ==> java->list: expected an array, a collection, a map, an iterator or a stream, got a java.lang.Integer
          (let ((again #f)) (java-call '(1) 'forEach (lambda (x) (call/cc (lambda (k) (set! again k))))) (again 1)) ==> cannot return again to a call from Java
          """)
  void refuses(String expression, String message) {
    assertEquals(
        message + " in <eval> at line number 1",
        assertThrows(ScriptException.class, () -> engine.eval(expression)).getMessage());
  }
}
