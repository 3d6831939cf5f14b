
; ---- The program ----

ribn:
        db RIBN         ; @@(replace RIBN (encode-as-bytes "auto" "" "," ""))@@
image_end:
