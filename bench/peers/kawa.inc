;; What Kawa lacks by default.
#!fold-case
(import (srfi 69))
