;;; Prints the SHA-256 digest of each line of its input, with Node's crypto module.
;;;
;;;   ribbit examples/node-module.scm -o digest.js && echo abc | node digest.js

(define-primitive (digest algorithm text)
  (use js/convert)
  "(algorithm, text) =>
     toString(load('crypto').createHash(fromString(algorithm)).update(fromString(text)).digest('hex'))")

(do ((line (read-line) (read-line))) ((eof-object? line))
  (display (digest "sha256" line))
  (newline))
