(define-library (scheme case-lambda)
  (import (##core))
  (export case-lambda))
