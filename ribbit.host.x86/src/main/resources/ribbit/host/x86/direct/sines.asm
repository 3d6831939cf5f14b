
; ---- Sines and cosines of everyday angles ----
;
; A series on the x87 is as exact as its own instruction, and several times quicker.

; @@(feature (or ##float-sin ##float-cos)
; Gives the sine of the float in rax plus edx quarter turns. For a large one, jumps to r8.
quick_sine:
        mov ecx, [rax + float_value + 4]
        add ecx, ecx
        cmp ecx, (1023 + 20) << 21
        jb .reduce
        jmp r8
.reduce:
        movq xmm0, [rax + float_value]
        mulsd xmm0, [two_over_pi]
        addsd xmm0, [rounder]
        movq [rdi], xmm0
        add edx, [rdi]                  ; the low bits are the nearest count of quarter turns
        subsd xmm0, [rounder]
        movq [rdi], xmm0
        fld qword [rax + float_value]
        fld qword [rdi]
        fmul qword [half_pi]
        fsubp
        fld qword [rdi]
        fmul qword [half_pi + 8]
        fsubp
        fld qword [rdi]
        fmul qword [half_pi + 16]
        fsubp

; With z the square of what is left, the result is that or 1, times 1 + z (c0 + c1 z + ... + c7 z^7).
        fld st0
        fmul st0
        mov ecx, sine_terms
        test dl, 1
        jz .series
        mov ecx, cosine_terms
        fstp st1
        fld1
        fxch
.series:
        fld st0
        fmul st0
        fld qword [rcx + 8 * 7]
        fmul st1
        fadd qword [rcx + 8 * 5]
        fmul st1
        fadd qword [rcx + 8 * 3]
        fmul st1
        fadd qword [rcx + 8 * 1]
        fmul st2
        fld qword [rcx + 8 * 6]
        fmul st2
        fadd qword [rcx + 8 * 4]
        fmul st2
        fadd qword [rcx + 8 * 2]
        fmul st2
        fadd qword [rcx + 8 * 8]
        fadd qword [rcx]
        faddp
        fstp st1
        fmulp
        fld1
        faddp
        fmulp
        test dl, 2
        jz pop_float
        fchs
        jmp pop_float

two_over_pi:
        dq 0x3fe45f306dc9c883
rounder:
        dq 0x4338000000000000           ; 1.5 * 2^52

; In three parts. The first two have 44 bits, so that their products with a count are exact.
half_pi:
        dq 0x3ff921fb54442c00, 0x3d318469898cc400, 0x3a71701b839a2520

; -1/3!, 1/5!, ... 1/17!, and then what the first has lost by rounding.
sine_terms:
        dq 0xbfc5555555555555, 0x3f81111111111111, 0xbf2a01a01a01a01a
        dq 0x3ec71de3a556c734, 0xbe5ae64567f544e4, 0x3de6124613a86d09
        dq 0xbd6ae7f3e733b81f, 0x3ce952c77030ad4a, 0xbc65555555555555

; Likewise -1/2!, 1/4!, ... 1/16!.
cosine_terms:
        dq 0xbfe0000000000000, 0x3fa5555555555555, 0xbf56c16c16c16c17
        dq 0x3efa01a01a01a01a, 0xbe927e4fb7789f5c, 0x3e21eed8eff8d898
        dq 0xbda93974a8c07c9d, 0x3d2ae7f3e733b81f, 0x0000000000000000
; )@@
