(define-library (scheme load)
  (import (##core))
  (export load))
