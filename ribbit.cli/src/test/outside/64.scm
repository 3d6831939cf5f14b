;;; Runs the meta-test suite of SRFI 64, which has 51 tests that pass and 2 that it expects to fail.
(import (scheme base) (srfi 64))

(include "suite.scm")

(test-exit)
