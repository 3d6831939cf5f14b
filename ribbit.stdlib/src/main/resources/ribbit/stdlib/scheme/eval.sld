(define-library (scheme eval)
  (import (##core))
  (export environment eval))
