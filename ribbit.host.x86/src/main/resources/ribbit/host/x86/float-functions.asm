
; ---- Transcendental functions ----
;
; The x87 works with 11 more bits than a double has, so a result is rounded only once that matters.
; Its stack is empty between primitives.

; @@(feature x86/x87 (use x86/floats)
; Makes a float of the x87's only value.
pop_float:
        fstp qword [rdi]
        movq xmm0, [rdi]
        jmp to_float
; )@@

; @@(feature (or ##float-exp ##float-power)
; Makes a float of 2 to the power of the x87's value.
power_of_two:
        fld st0
        frndint
        fxch
        fsub st1                        ; the fraction, which for an infinity is NaN
        fucomi st0
        jnp .finite
        fstp st0
        fldz
.finite:
        f2xm1
        fld1
        faddp
        fscale
        fstp st1
        jmp pop_float
; )@@

; @@(feature (or ##float-asin ##float-acos)
; Pushes the float x in rax, and then the root of (1 - x)(1 + x).
both_legs:
        fld qword [rax + float_value]
        fld1
        fsub st1
        fld1
        fadd st2
        fmulp
        fsqrt
        ret
; )@@

; @@(feature (or ##float-sin ##float-cos ##float-tan)
; Pushes the sine and then the cosine of the float in rax.
;
; The x87 knows too few bits of pi for most angles. So, as Payne and Hanek do, this multiplies the
; mantissa by just the 192 bits of 1/(2 pi) that decide the fraction of a turn.
sine_and_cosine:
        mov r10, [rax + float_value]
        lea rcx, [r10 + r10]
        shr rcx, 53
        sub ecx, 1023 - 4               ; the exponent, plus 4
        cmp ecx, 1024 + 4
        jb .reduce
        fld qword [rax + float_value]   ; it is small, infinite or NaN
        fsincos
        ret
.reduce:
        mov r8, r10
        shl r8, 11
        bts r8, 63
        shr r8, 11
        mov edx, ecx
        shr edx, 3
        and cl, 7
        shl r8, cl
        mov ecx, past_turns - 24
        sub ecx, edx
        mov rax, [rcx]
        mul r8
        mov r9, rdx
        mov rax, [rcx + 8]
        mul r8
        imul r8, [rcx + 16]
        add r9, rax
        adc rdx, r8
        shr r9, 1
        call .sine
        test r10, r10
        jns .cosine
        fchs
.cosine:
        mov eax, 1
        ror rax, 2
        add rdx, rax                    ; a quarter of a turn
; Pushes the sine of the fraction of a turn that has 64 bits in rdx and 63 more in r9.
.sine:
        mov [rdi], r9
        fild qword [rdi]
        fmul dword [two_to_minus_63]
        lea rax, [rdx + rdx]
        sar rax, 1                      ; within a quarter turn of 0, perhaps by way of a half turn
        mov [rdi], rax
        fild qword [rdi]
        faddp
        fmul dword [two_to_minus_63]
        fldpi
        fmulp
        fsin
        cmp rax, rdx
        je .done
        fchs
.done:
        ret

two_to_minus_63:
        dd 0x20000000

; floor(2^1160 / (2 pi)), least word first.
        dq 0xfed7ec47e3574215, 0x41ce7de294a4ba9a, 0x49eeb1faf97c5ecf, 0xd18fd9a797fa8b5d
        dq 0x4d9fb3c9f2c26dd3, 0xcbc462d6829b47db, 0xfe25fff7816603fb, 0x2117e2ef7e4a0ec7
        dq 0x64758e60d4ce7d27, 0x671c09ad17df904e, 0x208d7d4baed1213a, 0x877ac72c4a69cfba
        dq 0x924bba827464873f, 0xc91b8e909374b801, 0x9458eaf7aef1586d, 0xd8a5664f10e4107f
        dq 0x09d5f47d4d377036, 0xbe60db9391054a7f, 0x0000000000000028
past_turns:
; )@@

; @@(primitives (gen)

; ##float-exp ; @@(primitive (##float-exp float) (use x86/x87)
        fld qword [rax + float_value]
        fldl2e
        fmulp
        jmp power_of_two
; )@@

; ##float-power ; @@(primitive (##float-power base exponent) (use x86/x87)
        fld qword [rdx + float_value]
        fld qword [rax + float_value]
        fyl2x
        jmp power_of_two
; )@@

; ##float-log ; @@(primitive (##float-log float) (use x86/x87)
        fldln2
        fld qword [rax + float_value]
        fyl2x
        jmp pop_float
; )@@

; ##float-sin ; @@(primitive (##float-sin float) (use x86/x87)
; @@(feature engine/direct
        mov edx, 0
        mov r8d, .large
        jmp quick_sine
.large:
; )@@
        call sine_and_cosine
        fstp st0
        jmp pop_float
; )@@

; ##float-cos ; @@(primitive (##float-cos float) (use x86/x87)
; @@(feature engine/direct
        mov edx, 1
        mov r8d, .large
        jmp quick_sine
.large:
; )@@
        call sine_and_cosine
        fstp st1
        jmp pop_float
; )@@

; ##float-tan ; @@(primitive (##float-tan float) (use x86/x87)
        call sine_and_cosine
        fdivp
        jmp pop_float
; )@@

; ##float-asin ; @@(primitive (##float-asin float) (use x86/x87)
        call both_legs
        fpatan
        jmp pop_float
; )@@

; ##float-acos ; @@(primitive (##float-acos float) (use x86/x87)
        call both_legs
        fxch
        fpatan
        jmp pop_float
; )@@

; ##float-atan ; @@(primitive (##float-atan y x) (use x86/x87)
        fld qword [rax + float_value]
        fld qword [rdx + float_value]
        fpatan
        jmp pop_float
; )@@

; )@@
