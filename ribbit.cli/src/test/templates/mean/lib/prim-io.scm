(define-feature open-file
  (decl "function openFile(name, mode) {
           const bytes = [];
           for (let list = name[0]; list !== NIL; list = list[1]) bytes.push(list[0]);
           try { return fs.openSync(Buffer.from(bytes), mode); } catch { return FALSE; }
         }"))

(define-primitive (##stdin-fd) "() => push(0)")
(define-primitive (##stdout-fd) "() => push(1)")
(define-primitive (##get-fd-input-file name) (use open-file) "() => push(openFile(pop(), 'r'))")
(define-primitive (##get-fd-output-file name) (use open-file) "() => push(openFile(pop(), 'w'))")
(define-primitive (##read-char-fd handle) "() => push(readByte(pop(), NIL))")

(define-primitive (##write-char-fd byte handle)
  "primitive(2, (byte, handle) => (writeByte(byte, handle), JUNK))")

;; Pushes nothing.
(define-primitive (##close-input-fd handle) "() => fs.closeSync(pop())")

(define (##close-output-fd handle) (##close-input-fd handle))
